import { EVENT_TYPES, type EventType } from '@moderato/events';
import kafkajs from 'kafkajs';
import type { Rig } from '../rig/rig';
import { until } from '../until';

const GARBAGE = [
  null,
  Buffer.from([0xff, 0, 0xfe, 0x7b]),
  '{"specversion":"1.0","data":{"comment_id":7}}',
  '['.repeat(5000),
];

function kafkaOf({ settings }: Rig) {
  return new kafkajs.Kafka({ brokers: [settings.KAFKA_BROKERS ?? ''], logLevel: kafkajs.logLevel.NOTHING });
}

/** As an operator would: stop the group, move its offsets, start it. */
export async function redeliver(rig: Rig, type: EventType, service: string): Promise<void> {
  const admin = kafkaOf(rig).admin();
  await rig.member(service).stop();
  await admin.connect();
  const reset = { groupId: `moderato.${service}`, topic: `moderato.${type}`, earliest: true };
  await until('the offsets are reset', () => admin.resetOffsets(reset)).finally(() => admin.disconnect());
  await rig.member(service).start();
}

export async function putGarbage(rig: Rig): Promise<void> {
  const producer = kafkaOf(rig).producer({ createPartitioner: kafkajs.Partitioners.DefaultPartitioner });
  const messages = GARBAGE.map((value) => ({ value }));
  await producer.connect();
  await producer
    .sendBatch({ topicMessages: EVENT_TYPES.map((type) => ({ topic: `moderato.${type}`, messages })) })
    .finally(() => producer.disconnect());
}
