import type { Admin } from 'kafkajs';

/** How many records of the topic the slowest of the groups has yet to commit. */
export async function backlogOf(admin: Admin, topic: string, groupIds: string[]): Promise<number> {
  const partitions = await admin.fetchTopicOffsets(topic);
  const backlogs = groupIds.map(async (groupId) => {
    const [committed] = await admin.fetchOffsets({ groupId, topics: [topic] });
    return partitions.reduce((sum, { partition, low, high }) => {
      const offset = committed?.partitions.find((at) => at.partition === partition)?.offset ?? low;
      return sum + Math.max(0, Number(high) - Math.max(Number(low), Number(offset)));
    }, 0);
  });
  return Math.max(0, ...(await Promise.all(backlogs)));
}
