import type { EventType } from '@moderato/events';
import type { Logger } from '@moderato/observability';
import { messageOf, UserError } from '@moderato/settings';
import type { Admin, Kafka } from 'kafkajs';
import { Transport, type Consumer, type EventRecord, type Subscription } from '../transport';
import { deleteGroups } from './delete-groups';
import { createKafkaClient, RETRY } from './kafka-client';
import { KafkaConsumer } from './kafka-consumer';
import { KafkaPublisher } from './kafka-publisher';
import type { KafkaSettings } from './kafka-settings';
import { lagBehind, spansOf } from './lag';
import { ensureTopics, topicName } from './topics';

export class KafkaTransport extends Transport {
  static async open(settings: KafkaSettings, service: string, logger: Logger): Promise<KafkaTransport> {
    const kafka = createKafkaClient(settings, `${settings.prefix}.${service}`, logger);
    const transport = new KafkaTransport(kafka, settings, logger);
    try {
      await transport.admin.connect();
      await ensureTopics(transport.admin, settings);
      await transport.publisher.connect();
      return transport;
    } catch (error) {
      await transport.close();
      const { errors: [cause] = [] } = error as { errors?: unknown[] };
      throw new UserError(`Cannot use Kafka at ${settings.brokers.join(',')}: ${messageOf(cause ?? error)}`);
    }
  }

  private readonly admin: Admin;
  private readonly publisher: KafkaPublisher;

  private constructor(
    private readonly kafka: Kafka,
    private readonly settings: KafkaSettings,
    private readonly logger: Logger,
  ) {
    super();
    this.admin = kafka.admin({ retry: RETRY });
    this.publisher = new KafkaPublisher(kafka, settings);
  }

  publish(records: EventRecord[]): Promise<void> {
    return this.publisher.publish(records);
  }

  subscribe(subscription: Subscription): Promise<Consumer> {
    const { kafka, settings, logger } = this;
    const groupId = `${settings.prefix}.${subscription.group}`;
    return Promise.resolve(new KafkaConsumer({ kafka, settings, groupId, subscription, logger }, this.admin));
  }

  /** The consumers are other processes, whose waiting fetches the publish has already answered. */
  settle(): Promise<void> {
    return Promise.resolve();
  }

  /** Kafka cannot drop one record. It goes with its topic's retention. */
  forget(): Promise<void> {
    return Promise.resolve();
  }

  async backlog(topic: EventType, groups: string[]): Promise<number> {
    const spans = await spansOf(this.admin, [topicName(this.settings, topic)]);
    const lags = groups.map((group) => lagBehind(this.admin, `${this.settings.prefix}.${group}`, spans));
    return Math.max(...(await Promise.all(lags)));
  }

  rewind(groups: string[]): Promise<void> {
    const groupIds = groups.map((group) => `${this.settings.prefix}.${group}`);
    return deleteGroups(this.admin, groupIds, this.settings.sessionTimeoutMs);
  }

  async isUp(): Promise<boolean> {
    return (await this.admin.describeCluster()).brokers.length > 0;
  }

  async close(): Promise<void> {
    await Promise.all([this.publisher.close(), this.admin.disconnect()]);
  }
}
