import { backoffMs, pause } from '@moderato/concurrency';
import { EVENT_TYPES, type EventType } from '@moderato/events';
import type { Admin, ITopicConfig } from 'kafkajs';
import { retentionHoursOf } from '../retention';
import type { KafkaSettings } from './kafka-settings';

const MAX_RECORD_BYTES = 8 * 1024 * 1024;

const MAX_READY_CHECKS = 10;

export function topicName({ prefix }: KafkaSettings, type: EventType): string {
  return `${prefix}.${type}`;
}

/** Creates the topics that are missing. Those that exist stay as their operator has set them. */
export async function ensureTopics(admin: Admin, settings: KafkaSettings): Promise<void> {
  const existing = await admin.listTopics();
  const missing = EVENT_TYPES.filter((type) => !existing.includes(topicName(settings, type)));
  if (missing.length === 0) return;

  const replicas = settings.replication ?? Math.min(3, (await admin.describeCluster()).brokers.length);
  // Not waiting for leaders: kafkajs fails that wait on a broker that has yet to learn of the topic.
  await admin.createTopics({
    topics: missing.map((type) => topicConfig(type, replicas, settings)),
    waitForLeaders: false,
  });
  for (const type of missing) await untilServed(admin, topicName(settings, type));
}

/** A send that finds one partition not ready is repeated whole, which doubles the records of the others. */
async function untilServed(admin: Admin, topic: string): Promise<void> {
  for (let failures = 0; ; failures++) {
    try {
      await admin.fetchTopicOffsets(topic);
      return;
    } catch (error) {
      if (failures === MAX_READY_CHECKS) throw error;
      await pause(backoffMs(failures));
    }
  }
}

function topicConfig(type: EventType, replicas: number, settings: KafkaSettings): ITopicConfig {
  const hours = retentionHoursOf(type, settings.retentionHours);
  const configs = {
    'retention.ms': hours < 0 ? -1 : hours * 3_600_000,
    'min.insync.replicas': Math.max(1, replicas - 1),
    'max.message.bytes': MAX_RECORD_BYTES,
    // A broker-wide default of snappy, LZ4 or zstd would stop kafkajs, which reads only gzip.
    'compression.type': 'producer',
  };
  return {
    topic: topicName(settings, type),
    // Only comments come in numbers, and every partition costs each fetch a little.
    numPartitions: type.startsWith('comment.') ? settings.partitions : 1,
    replicationFactor: replicas,
    configEntries: Object.entries(configs).map(([name, value]) => ({ name, value: String(value) })),
  };
}
