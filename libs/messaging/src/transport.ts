import type { DomainEvent, EventType } from '@moderato/events';

export interface EventRecord {
  topic: EventType;
  key: string;
  value: string;
  /** What the value was made from, which spares readers in the same process the parsing. Nobody may change it. */
  event?: DomainEvent;
}

export interface DeliveredRecord extends EventRecord {
  /** Where the record stands in its topic, for people to read. */
  position: string;
}

export interface Subscription {
  /** Each group gets every record, from the start of the topic, and resumes where it left off. */
  group: string;
  topics: EventType[];
  /** Under load it gets its records a moment later, in larger batches. */
  isPaced?: boolean;
  /**
   * Takes records of one topic. They count as consumed when it resolves, and come again if it throws.
   * `leaving` aborts when the consumer must give them up: at shutdown, or when its group rebalances.
   */
  handle(records: DeliveredRecord[], leaving: AbortSignal): Promise<void>;
}

export interface Consumer {
  isReady(): boolean;
  /** Whether the group has consumed, within the time, all that was published before this call. */
  catchUp(timeoutMs: number): Promise<boolean>;
  /** How many records the group has yet to consume, counted at each call. */
  lag(): Promise<number>;
  stop(): Promise<void>;
}

export const MAX_BATCH_RECORDS = 500;

/** Carries records between services, at least once, and in order for each key of a topic. */
export abstract class Transport {
  /** Resolves once the records are stored. After a failure, some of them may be. */
  abstract publish(records: EventRecord[]): Promise<void>;
  abstract subscribe(subscription: Subscription): Promise<Consumer>;
  /** Gives the consumers that this transport can see a moment to take in what was just published. */
  abstract settle(timeoutMs: number, topics: EventType[]): Promise<void>;
  /**
   * Drops the records with these keys, if the transport can, once every group has consumed them. With `quoting`,
   * only those that hold one of its texts.
   */
  abstract forget(topics: EventType[], keys: string[], quoting?: string[]): Promise<void>;
  /** How many records of the topic the slowest of these groups has yet to consume. It may lag by a second. */
  abstract backlog(topic: EventType, groups: string[]): Promise<number>;
  /** Has these groups, which must have no members, start from the beginning of their topics again. */
  abstract rewind(groups: string[]): Promise<void>;
  abstract isUp(): Promise<boolean>;
  abstract close(): Promise<void>;
}

export function recordOf(event: DomainEvent): EventRecord {
  return { topic: event.type, key: event.subject, value: JSON.stringify(event) };
}
