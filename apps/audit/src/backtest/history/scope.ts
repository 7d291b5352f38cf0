export const DEFAULT_DECISIONS = 100_000;
export const MAX_DECISIONS = 250_000;
export const MAX_LEAD_IN = 50_000;
export const DEFAULT_EXAMPLES = 3;
export const MAX_EXAMPLES = 20;

/** Which part of a site's history to read. */
export interface Scope {
  from?: string;
  to?: string;
  /** Of the period's decisions, this many of the latest. */
  limit: number;
  /** How long before the first of them comments still bear on it, up to `MAX_LEAD_IN` of them. */
  leadInMs: number;
}
