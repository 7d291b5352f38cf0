import { Batcher, Loop, within } from '@moderato/concurrency';
import { Database, holdExclusiveLock } from '@moderato/database';
import { EVENT_TYPES, type EventType } from '@moderato/events';
import type { Logger } from '@moderato/observability';
import type { Environment } from '@moderato/settings';
import { Outage } from '../consuming/outage';
import { Pace } from '../pace';
import { readRetentionHours, retentionHoursOf } from '../retention';
import {
  Transport,
  type Consumer,
  type DeliveredRecord,
  type EventRecord,
  type Subscription,
} from '../transport';
import { LogReader } from './log-reader';
import { logMigration, LogStore } from './log-store';
import { LogTopic } from './log-topic';
import { moveLog } from './move-log';

export const LOG_SCHEMA = 'event_log';
const PRUNE_INTERVAL_MS = 10 * 60_000;
const FORGET_WAIT_MS = 5000;
const APPEND_INTERVAL_MS = 50;

interface Parts {
  database: Database;
  store: LogStore;
  topics: Record<EventType, LogTopic>;
  lock: { release(): Promise<void> };
  logger: Logger;
}

/** The standalone transport: a log in Postgres, with one process as its only writer and reader. */
export class LogTransport extends Transport {
  static async open(url: string, environment: Environment, logger: Logger): Promise<LogTransport> {
    const retentionHours = readRetentionHours(environment);
    const lock = await holdExclusiveLock(url, LOG_SCHEMA, {
      whenTaken: 'Another standalone Moderato is using this database. To run several, use Kafka.',
      onError: (error) => logger.warn({ error }, "Cannot take the event log's lock again"),
    });
    try {
      // No need to wait for the disk: the outbox row outlives the append, and its deletion comes later in the
      // same write-ahead log, so a crash loses both or keeps the record.
      const settings = { synchronous_commit: 'off' };
      const migrations = [logMigration];
      const database = await Database.open({
        url,
        schema: LOG_SCHEMA,
        migrations,
        poolSize: 4,
        settings,
        logger,
      });
      const store = new LogStore(database);
      const topics = {} as Parts['topics'];
      for (const type of EVENT_TYPES) topics[type] = new LogTopic(type, store, await store.end(type));
      return new LogTransport({ database, store, topics, lock, logger }, retentionHours);
    } catch (error) {
      await lock.release();
      throw error;
    }
  }

  private readonly pace = new Pace(APPEND_INTERVAL_MS);
  // One append at a time, so that positions commit in order and no reader skips a late one.
  private readonly appends = new Batcher((batches: DeliveredRecord[][]) => this.append(batches.flat()), {
    restMs: () => this.pace.restMs(),
  });
  private readonly pruning: Loop;

  private constructor(
    private readonly parts: Parts,
    retentionHours: number,
  ) {
    super();
    this.pruning = new Loop({
      step: () => this.prune(retentionHours),
      restMs: PRUNE_INTERVAL_MS,
      onError: (error) => parts.logger.warn({ error }, 'Cannot prune the event log'),
    });
    this.pruning.start();
  }

  /** Readers need not wait for the table: until this resolves, the records are safe with their sender. */
  publish(records: EventRecord[]): Promise<void> {
    return this.appends.add(records.map((record) => this.topicOf(record.topic).append(record)));
  }

  async subscribe(subscription: Subscription): Promise<Consumer> {
    const readers: LogReader[] = [];
    for (const topic of subscription.topics.map((type) => this.topicOf(type))) {
      const position = await this.parts.store.advance(subscription.group, topic.type, 0);
      readers.push(new LogReader(topic, subscription, position, this.parts));
    }
    return {
      isReady: () => true,
      catchUp: async (timeoutMs) => {
        const reached = Promise.all(readers.map((reader) => reader.reach(reader.topic.end)));
        return (await within(timeoutMs, reached)) !== undefined;
      },
      lag: async () => {
        const counts = await Promise.all(readers.map(({ topic, position }) => topic.countAfter(position)));
        return counts.reduce((sum, count) => sum + count, 0);
      },
      stop: async () => {
        await Promise.all(readers.map((reader) => reader.stop()));
      },
    };
  }

  async settle(timeoutMs: number, types: EventType[]): Promise<void> {
    await this.allCaughtUp(timeoutMs, types);
  }

  async forget(types: EventType[], keys: string[], quoting?: string[]): Promise<void> {
    if (!(await this.allCaughtUp(FORGET_WAIT_MS, types))) throw new Outage('A consumer is still behind.');
    await this.appends.add([]);
    await this.parts.store.delete(types, keys, quoting);
  }

  async backlog(topic: EventType, groups: string[]): Promise<number> {
    return this.topicOf(topic).countAfter(await this.parts.store.slowest(topic, groups));
  }

  rewind(groups: string[]): Promise<void> {
    return this.parts.store.rewind(groups);
  }

  /** For a log that has no consumers now. Returns how many records went. */
  moveTo(target: Transport): Promise<number> {
    return moveLog(this.parts.store, target);
  }

  private async allCaughtUp(timeoutMs: number, types: EventType[]): Promise<boolean> {
    const reaching = types
      .map((type) => this.topicOf(type))
      .flatMap(({ readers, end }) => [...readers].map((reader) => reader.reach(end)));
    return (await within(timeoutMs, Promise.all(reaching))) !== undefined;
  }

  isUp(): Promise<boolean> {
    return this.parts.database.isUp();
  }

  async close(): Promise<void> {
    await Promise.all([this.pruning.stop(), this.appends.idle()]);
    await this.parts.database.close();
    await this.parts.lock.release();
  }

  private topicOf(type: EventType): LogTopic {
    return this.parts.topics[type];
  }

  private async append(records: DeliveredRecord[]): Promise<() => undefined> {
    try {
      if (records.length > 0) await this.parts.store.append(records);
      return () => undefined;
    } finally {
      const lasts = new Map(records.map(({ topic, position }) => [topic, position]));
      for (const [type, position] of lasts) this.topicOf(type).release(Number(position));
    }
  }

  private async prune(retentionHours: number): Promise<boolean> {
    for (const type of EVENT_TYPES) {
      const hours = retentionHoursOf(type, retentionHours);
      if (hours >= 0) await this.parts.store.prune(type, hours);
    }
    return false;
  }
}
