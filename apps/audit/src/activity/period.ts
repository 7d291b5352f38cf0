import type { PeriodQuery } from '../export/period.dto';

/** As parameters of a statement. */
export function boundsOf({ from = '-infinity', to = 'infinity' }: PeriodQuery): [from: string, to: string] {
  return [from, to];
}
