import type { EventServer } from '@moderato/messaging';
import type { Erasure } from '@moderato/privacy';
import { SINGLE_EVENTS, SUBJECT_KINDS } from './selections';

/** Each call reads the standalone log once, so the ids are gathered first. */
export async function forgetInTransport(events: EventServer, erasure: Erasure): Promise<void> {
  const subjects = [[erasure.id]];
  for (const kind of SUBJECT_KINDS) for await (const ids of erasure.pages(kind)) subjects.push(ids);
  await events.forget(subjects.flat());

  for (const { of, where } of SINGLE_EVENTS) {
    for await (const ids of erasure.pages(of)) {
      const found = await erasure.query<{ subject: string; id: string }>(
        `SELECT subject, id FROM events WHERE ${where}`,
        ids,
      );
      await events.forget(
        found.map(({ subject }) => subject),
        found.map(({ id }) => id),
      );
    }
  }
}
