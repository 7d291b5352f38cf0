import { pause } from '../time/waiting';

const READ_WAIT_MS = 1500;
const WRITE_WAIT_MS = 10_000;

/** The token that the site signed for its user. Only the page can get another. */
export class MemberToken {
  value: string | undefined;
  private renewal: { arrived: Promise<void>; resolve: () => void } | undefined;

  constructor(private readonly askPage: () => void) {}

  /** Returns whether it is another person's. */
  set(value: string | undefined): boolean {
    if (value === this.value) return false;
    const isOther = holderOf(value) !== holderOf(this.value);
    this.value = value;
    this.renewal?.resolve();
    this.renewal = undefined;
    return isOther;
  }

  /** The same person's next token, if the page gives one in time. Reading asks only once, and waits less. */
  async renew(stale: string, isForReading: boolean): Promise<string | undefined> {
    if (this.value === stale) {
      const mayAsk = !this.renewal || !isForReading;
      const { arrived } = (this.renewal ??= newRenewal());
      if (mayAsk) this.askPage();
      await Promise.race([arrived, pause(isForReading ? READ_WAIT_MS : WRITE_WAIT_MS)]);
    }
    return this.value !== stale && holderOf(this.value) === holderOf(stale) ? this.value : undefined;
  }
}

function newRenewal() {
  let resolve!: () => void;
  const arrived = new Promise<void>((settle) => (resolve = settle));
  return { arrived, resolve };
}

/** Unchecked: it only tells a renewal from a change of user. */
function holderOf(token: string | undefined): unknown {
  try {
    const claims = token?.split('.')[1]?.replaceAll('-', '+').replaceAll('_', '/') ?? '';
    return (JSON.parse(atob(claims)) as { sub?: unknown }).sub ?? token;
  } catch {
    return token;
  }
}
