import type { Filter, Finding, Hit } from '../chain/filter';

export const DISABLED: Finding = { status: 'disabled', score: 0, hits: [] };

/** A filter that has no key or no list to ask. It waits for nothing, so it is not slow. */
export const NOT_SET_UP: Filter = { check: () => DISABLED };

export function hit(name: string, weight: number, detail: string): Hit {
  return { name, weight, detail, excerpts: [] };
}
