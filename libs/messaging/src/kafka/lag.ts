import type { Admin } from 'kafkajs';

/** The offsets that a partition holds: from `start`, and below `end`. */
export interface PartitionSpan {
  topic: string;
  partition: number;
  start: number;
  end: number;
}

/** Empty partitions are left out. */
export async function spansOf(admin: Admin, topics: string[]): Promise<PartitionSpan[]> {
  const spans = topics.map(async (topic) =>
    (await admin.fetchTopicOffsets(topic))
      .filter(({ low, high }) => low !== high)
      .map(({ partition, low, high }) => ({ topic, partition, start: Number(low), end: Number(high) })),
  );
  return (await Promise.all(spans)).flat();
}

/** How many records of the spans the group has not committed. */
export async function lagBehind(admin: Admin, groupId: string, spans: PartitionSpan[]): Promise<number> {
  if (spans.length === 0) return 0;
  const topics = [...new Set(spans.map(({ topic }) => topic))];
  const committed = await admin.fetchOffsets({ groupId, topics });
  return spans.reduce((lag, { topic, partition, start, end }) => {
    const at = committed
      .find((one) => one.topic === topic)
      ?.partitions.find((one) => one.partition === partition);
    // A group that has committed nothing stands at -1, and retention may have overtaken one that has.
    return lag + Math.max(0, end - Math.max(start, Number(at?.offset ?? -1)));
  }, 0);
}
