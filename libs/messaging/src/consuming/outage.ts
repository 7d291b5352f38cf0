import { isDatabaseOutage } from '@moderato/database';

/** Something that the work needs is away for now. The work itself is fine, and is retried until it is back. */
export class Outage extends Error {
  override readonly name = 'Outage';
}

export function isOutage(error: unknown): boolean {
  return error instanceof Outage || isDatabaseOutage(error);
}
