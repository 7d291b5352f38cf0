import { EVENT_TYPES } from '@moderato/events';
import { isKeptForGood } from '../retention';
import type { Transport } from '../transport';
import type { LogStore } from './log-store';

/**
 * Publishes to `target` what it needs to take the log's place: the topics that are kept for good, and of the
 * others what some group has yet to consume. Repeats do no harm, so a move that broke off can be run again.
 */
export async function moveLog(store: LogStore, target: Transport): Promise<number> {
  let moved = 0;
  for (const type of EVENT_TYPES) {
    let position = isKeptForGood(type) ? 0 : await store.consumedByAll(type);
    for (let records; (records = await store.read(type, position)).length > 0;) {
      await target.publish(records);
      moved += records.length;
      position = Number(records.at(-1)?.position);
    }
  }
  // Nothing prunes or erases this log any more, so it must keep nobody's comment.
  await store.clear(EVENT_TYPES.filter((type) => !isKeptForGood(type)));
  return moved;
}
