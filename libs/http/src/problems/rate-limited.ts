import { plural } from '@moderato/text';
import { Problem } from './problem';

export function rateLimited(what: string, seconds: number): Problem {
  const detail = `Too many ${what}. Try again in ${plural(seconds, 'second')}.`;
  return new Problem(429, 'rate_limited', detail, { headers: { 'retry-after': String(seconds) } });
}
