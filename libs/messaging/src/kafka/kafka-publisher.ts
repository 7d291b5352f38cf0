import { Batcher, chunkBySize } from '@moderato/concurrency';
import kafkajs, { type Kafka, type Producer } from 'kafkajs';
import type { EventRecord } from '../transport';
import { RETRY } from './kafka-client';
import type { KafkaSettings } from './kafka-settings';
import { topicName } from './topics';

/** Under Kafka's default limit of 1 MB, which a topic that the operator made may have. */
const MAX_SEND_BYTES = 900_000;
const RECORD_OVERHEAD_BYTES = 200;
const HEADERS = { 'content-type': 'application/cloudevents+json; charset=utf-8' };

/**
 * One send at a time, acknowledged by all replicas. The idempotent producer of kafkajs stays off: after a
 * lost acknowledgement it can reuse a sequence number and drop a record. A repeat is harmless to us.
 */
export class KafkaPublisher {
  private readonly producer: Producer;
  private readonly sends = new Batcher((batches: EventRecord[][]) => this.send(batches.flat()), {
    maxSize: 10_000,
  });

  constructor(
    kafka: Kafka,
    private readonly settings: KafkaSettings,
  ) {
    this.producer = kafka.producer({
      idempotent: false,
      allowAutoTopicCreation: false,
      createPartitioner: kafkajs.Partitioners.DefaultPartitioner,
      retry: RETRY,
    });
  }

  connect(): Promise<void> {
    return this.producer.connect();
  }

  publish(records: EventRecord[]): Promise<void> {
    return this.sends.add(records);
  }

  async close(): Promise<void> {
    await this.sends.idle();
    await this.producer.disconnect();
  }

  private async send(records: EventRecord[]): Promise<() => undefined> {
    const sizeOf = ({ value }: EventRecord) => Buffer.byteLength(value) + RECORD_OVERHEAD_BYTES;
    for (const chunk of chunkBySize(records, MAX_SEND_BYTES, sizeOf)) {
      const topicMessages = [...new Set(chunk.map(({ topic }) => topic))].map((type) => ({
        topic: topicName(this.settings, type),
        messages: chunk
          .filter(({ topic }) => topic === type)
          .map(({ key, value }) => ({ key, value, headers: HEADERS })),
      }));
      await this.producer.sendBatch({ topicMessages, acks: -1 });
    }
    return () => undefined;
  }
}
