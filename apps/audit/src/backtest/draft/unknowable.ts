import type { Cause } from '../report/coverage';

/** What the draft would have made of a comment cannot be told from the archive. */
export class Unknowable extends Error {
  constructor(readonly gap: Cause) {
    super(gap.join(' '));
  }
}
