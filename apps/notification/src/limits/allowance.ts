import type { Allowance, Coordination } from '@moderato/coordination';
import { Problem } from '@moderato/http';

export async function requireAllowance(
  coordination: Coordination,
  what: string,
  allowances: Allowance[],
): Promise<void> {
  const seconds = await coordination.take(allowances);
  if (seconds === 0) return;
  const headers = { 'retry-after': String(seconds) };
  throw new Problem(429, 'rate_limited', `Too many ${what}. Try again in ${seconds} s.`, { headers });
}
