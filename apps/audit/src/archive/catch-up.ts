import { MAIN_LANE, type EventServer } from '@moderato/messaging';

const CATCH_UP_MS = 5000;

/** Gives what was published until now a moment to reach the archive. Behind a backlog, the caller goes on. */
export async function catchUp(events: EventServer): Promise<void> {
  await events.catchUp(MAIN_LANE, CATCH_UP_MS);
}
