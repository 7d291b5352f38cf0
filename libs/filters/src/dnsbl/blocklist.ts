/** Spamhaus's PBL: addresses that should not deliver mail themselves, which is most people's home line. */
const PBL_CODES = ['127.0.0.10', '127.0.0.11'];
/** Spamhaus's answer when a list of domains is asked about an address. */
const NOT_A_LIST_OF_ADDRESSES = '127.0.1.255';

/** One of a policy's `zones`, and what its answers mean. */
export class Blocklist {
  readonly zone: string;
  private readonly codes: string[];
  private readonly isSpamhaus: boolean;

  /** `entry` is `zone` or `zone:code:code`, where a bare number n stands for 127.0.0.n. */
  constructor(entry: string) {
    const [zone = '', ...codes] = entry.toLowerCase().split(':');
    this.zone = zone.replace(/\.$/, '');
    this.codes = codes.map((code) => (code.includes('.') ? code : `127.0.0.${code}`));
    this.isSpamhaus = this.zone.split('.').includes('spamhaus');
  }

  /** Why the answer is an error and no listing, if it is. */
  faultIn(answers: string[]): string | undefined {
    // The address is not repeated: the zone may be an internal one.
    if (answers.some((answer) => !answer.startsWith('127.'))) return 'Its answer is outside 127.0.0.0/8.';
    const code = answers.find(
      (answer) =>
        answer.startsWith('127.255.255.') || (this.isSpamhaus && answer === NOT_A_LIST_OF_ADDRESSES),
    );
    return code && `It answered with the error code ${code}.`;
  }

  /** The answers that count as a listing. */
  listingsIn(answers: string[]): string[] {
    if (this.codes.length > 0) return answers.filter((answer) => this.codes.includes(answer));
    return answers.filter((answer) => !(this.isSpamhaus && PBL_CODES.includes(answer)));
  }
}
