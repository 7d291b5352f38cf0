import { NOWHERE } from '../export/findings';
import type { Header } from '../export/format';
import type { Checkpoint } from '../signing/checkpoint';
import type { Find, VerifyReport } from './verify-report';

type Origin = 'kept' | 'stored';
type Claim = Pick<Checkpoint, 'length' | 'hash' | 'time'> & { origin: Origin };

/** Holds the chain against what was signed about it. */
export class Checkpoints {
  readonly counts: VerifyReport['checkpoints'] = { stored: 0, kept: 0, kept_outside: 0, kept_through: null };
  private readonly waiting = new Map<number, Claim[]>();
  private readonly said = new Set<string>();
  private lastMatch = 0;

  constructor(
    private readonly header: Header,
    private readonly find: Find,
  ) {}

  expect({ archive, length, hash, time }: Checkpoint, origin: Origin): void {
    const { first, last, head } = this.header;
    const claim = { length, hash, time, origin };
    if (archive !== this.header.archive) {
      const cause = 'this archive was rebuilt or replaced since, or belongs to another installation';
      this.sayOnce('other_archive', claim, null, `is of the archive ${archive}: ${cause}`);
    } else if (length > head.length) {
      this.sayOnce(
        'truncated',
        claim,
        head.length + 1,
        `has ${length} entries, and the chain ${head.length}`,
      );
    } else if (length === first - 1) {
      this.compare(claim, this.header.previous);
    } else if (length >= first && length <= last) {
      this.waiting.set(length, [...(this.waiting.get(length) ?? []), claim]);
    } else if (origin === 'kept') this.counts.kept_outside++;
  }

  pass(number: number, hash: string): void {
    const { head } = this.header;
    if (number === head.length && hash !== head.hash) {
      this.find(
        'rewritten',
        { ...NOWHERE, entry: number },
        'The chain does not end as the archive has noted.',
      );
    }
    for (const claim of this.waiting.get(number) ?? []) this.compare(claim, hash);
    this.waiting.delete(number);
  }

  finish(): void {
    for (const claim of [...this.waiting.values()].flat()) {
      this.sayOnce('removed', claim, claim.length, `ends in entry ${claim.length}, which is missing`);
    }
  }

  private compare(claim: Claim, hash: string): void {
    const { origin, length } = claim;
    if (hash !== claim.hash) {
      const where = `between entries ${Math.min(this.lastMatch + 1, length)} and ${length}`;
      this.sayOnce('rewritten', claim, length, `has another hash: the chain was rewritten ${where}`);
      return;
    }
    this.counts[origin]++;
    this.lastMatch = length;
    if (origin === 'kept') this.counts.kept_through = length;
  }

  /** Every later checkpoint would say the same. */
  private sayOnce(
    kind: Parameters<Find>[0],
    { origin, time }: Claim,
    entry: number | null,
    what: string,
  ): void {
    if (this.said.has(kind + origin)) return;
    this.said.add(kind + origin);
    this.find(kind, { ...NOWHERE, entry }, `The ${origin} checkpoint of ${time} ${what}.`);
  }
}
