import { Batcher, pause } from '@moderato/concurrency';
import type { Logger } from '@moderato/observability';
import type { Consumer as KafkaJsConsumer, Kafka, TopicPartitionOffset } from 'kafkajs';
import { OffsetSaver } from '../offset-saver';
import { Pace } from '../pace';
import type { Subscription } from '../transport';
import { handleFetch, HEARTBEAT_INTERVAL_MS, type FetchedPartition } from './fetch-handler';
import { RETRY } from './kafka-client';
import type { KafkaSettings } from './kafka-settings';
import { topicName } from './topics';

export interface MemberOptions {
  kafka: Kafka;
  settings: KafkaSettings;
  groupId: string;
  subscription: Subscription;
  logger: Logger;
}

/** One life of a kafkajs consumer: from joining its group until it is stopped or crashes. */
export class GroupMember {
  hasJoined = false;
  private readonly consumer: KafkaJsConsumer;
  private readonly uncommitted = new Map<string, TopicPartitionOffset>();

  constructor(private readonly options: MemberOptions) {
    this.consumer = options.kafka.consumer({
      groupId: options.groupId,
      sessionTimeout: options.settings.sessionTimeoutMs,
      heartbeatInterval: HEARTBEAT_INTERVAL_MS,
      // New data ends the wait at once. This bounds how long a stop or a rebalance waits for an idle fetch.
      maxWaitTimeInMs: 500,
      maxBytesPerPartition: 256 * 1024,
      allowAutoTopicCreation: false,
      // kafkajs restarts after some crashes and not after others. We replace the member after all of them.
      retry: { ...RETRY, restartOnFailure: () => Promise.resolve(false) },
    });
    this.consumer.on(this.consumer.events.GROUP_JOIN, () => {
      this.uncommitted.clear();
      this.hasJoined = true;
    });
  }

  /** Resolves after a stop, and throws after a crash. */
  async run(stopping: AbortSignal): Promise<void> {
    const saver = new OffsetSaver(() => this.commit(), this.options.logger);
    const pace = this.options.subscription.isPaced ? new Pace() : undefined;
    const fetches = new Batcher(
      async (partitions: FetchedPartition[]) => {
        for (const partition of await handleFetch(partitions, this.options.subscription, stopping)) {
          this.markConsumed(partition);
        }
        saver.changed();
        const isAtEnd = partitions.every(({ batch }) => batch.offsetLag() === '0');
        if (pace && isAtEnd) await pause(pace.restMs());
        return () => undefined;
      },
      { maxSize: Infinity },
    );
    let end!: (crash?: Error) => void;
    const ended = new Promise<Error | undefined>((resolve) => (end = resolve));
    const onStop = () => end();
    stopping.addEventListener('abort', onStop);
    // `run` resolves even when joining fails: that, too, arrives here.
    this.consumer.on(this.consumer.events.CRASH, ({ payload }) => end(payload.error));
    try {
      await this.join(fetches);
      const crash = await ended;
      if (crash) throw crash;
    } finally {
      this.hasJoined = false;
      stopping.removeEventListener('abort', onStop);
      await fetches.idle();
      await saver.stop();
      await this.consumer.disconnect();
    }
  }

  private async join(fetches: Batcher<FetchedPartition>): Promise<void> {
    const { settings, subscription } = this.options;
    const types = new Map(subscription.topics.map((type) => [topicName(settings, type), type]));
    await this.consumer.connect();
    await this.consumer.subscribe({ topics: [...types.keys()], fromBeginning: true });
    await this.consumer.run({
      autoCommit: false,
      eachBatchAutoResolve: false,
      // Not for parallel work: it lets every partition of a fetch reach the batcher at once.
      partitionsConsumedConcurrently: 128,
      eachBatch: async (payload) => {
        const type = types.get(payload.batch.topic);
        if (type) await fetches.add({ ...payload, type });
      },
    });
  }

  private markConsumed(fetched: FetchedPartition): void {
    const { topic, partition } = fetched.batch;
    const last = fetched.batch.lastOffset();
    fetched.resolveOffset(last);
    this.uncommitted.set(`${topic}:${partition}`, { topic, partition, offset: String(BigInt(last) + 1n) });
  }

  private async commit(): Promise<void> {
    if (this.uncommitted.size > 0) await this.consumer.commitOffsets([...this.uncommitted.values()]);
  }
}
