import { chunkBySize } from '@moderato/concurrency';
import type { EventType } from '@moderato/events';
import type { EachBatchPayload } from 'kafkajs';
import { MAX_BATCH_RECORDS, type DeliveredRecord, type Subscription } from '../transport';

export const HEARTBEAT_INTERVAL_MS = 1000;

export interface FetchedPartition extends EachBatchPayload {
  type: EventType;
}

/**
 * Hands on all partitions of a fetch together, because the cost is per batch, not per event. kafkajs has no
 * background heartbeat, so this keeps one up, and gives the records back when the group rebalances.
 */
export async function handleFetch(
  partitions: FetchedPartition[],
  subscription: Subscription,
  stopping: AbortSignal,
): Promise<FetchedPartition[]> {
  const live = partitions.filter((partition) => partition.isRunning() && !partition.isStale());
  const leaving = new AbortController();
  const leave = (reason: unknown) => leaving.abort(reason);
  const onStop = () => leave(stopping.reason);
  stopping.throwIfAborted();
  stopping.addEventListener('abort', onStop);
  const heartbeats = setInterval(() => void live[0]?.heartbeat().catch(leave), HEARTBEAT_INTERVAL_MS);
  try {
    for (const type of subscription.topics) {
      const records = live.filter((partition) => partition.type === type).flatMap(recordsOf);
      for (const batch of chunkBySize(records, MAX_BATCH_RECORDS, () => 1)) {
        leaving.signal.throwIfAborted();
        await subscription.handle(batch, leaving.signal);
      }
    }
    return live;
  } finally {
    clearInterval(heartbeats);
    stopping.removeEventListener('abort', onStop);
  }
}

function recordsOf({ type, batch }: FetchedPartition): DeliveredRecord[] {
  return batch.messages.map(({ key, value, offset }) => ({
    topic: type,
    key: key?.toString() ?? '',
    value: value?.toString() ?? '',
    position: `${batch.partition}:${offset}`,
  }));
}
