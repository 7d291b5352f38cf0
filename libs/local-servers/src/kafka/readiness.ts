import { setTimeout as sleep } from 'node:timers/promises';
import { Kafka, logLevel } from 'kafkajs';

const PAUSE_AFTER_REFUSAL_MS = 150;

/** An open port is not enough: the broker has to list itself, and lead every partition it holds. */
export async function servesRequests(address: string): Promise<boolean> {
  const admin = new Kafka({
    clientId: 'moderato-readiness',
    brokers: [address],
    logLevel: logLevel.NOTHING,
    requestTimeout: 2_000,
    retry: { retries: 0 },
  }).admin({ retry: { retries: 0 } });
  try {
    await admin.connect();
    const { brokers } = await admin.describeCluster();
    if (!brokers.some(({ host, port }) => `${host}:${port}` === address)) return false;
    const { topics } = await admin.fetchTopicMetadata();
    return topics.every(({ partitions }) => partitions.every(({ leader }) => leader >= 0));
  } catch {
    await sleep(PAUSE_AFTER_REFUSAL_MS);
    return false;
  } finally {
    await admin.disconnect();
  }
}
