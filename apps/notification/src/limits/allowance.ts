import type { Allowance, Coordination } from '@moderato/coordination';
import { rateLimited } from '@moderato/http';

export async function requireAllowance(
  coordination: Coordination,
  what: string,
  allowances: Allowance[],
): Promise<void> {
  const seconds = await coordination.take(allowances);
  if (seconds > 0) throw rateLimited(what, seconds);
}
