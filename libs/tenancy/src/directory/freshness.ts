import { CONFIGURATION_LANE, type EventServer } from '@moderato/messaging';

/** Another instance of the service may have stored a change, which must show here within a second. */
export const BRIEFLY = { maxAgeMs: 400, maxEntries: 20_000 };
export const CATCH_UP_MS = 2000;

/** A site, key or session made a moment ago may still be in its topic. This is why it works at once all the same. */
export async function orAfterCatchingUp<Value>(
  events: EventServer,
  find: () => Promise<Value | undefined>,
): Promise<Value | undefined> {
  const known = await find();
  if (known !== undefined) return known;
  await events.catchUp(CONFIGURATION_LANE, CATCH_UP_MS);
  return find();
}
