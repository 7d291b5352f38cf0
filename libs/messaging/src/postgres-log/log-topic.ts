import type { EventType } from '@moderato/events';
import { MAX_BATCH_RECORDS, type DeliveredRecord, type EventRecord } from '../transport';
import type { LogStore } from './log-store';

const MAX_TAIL_RECORDS = 5000;

export interface TopicReader {
  readonly position: number;
  wake(): void;
  reach(position: number): Promise<void>;
}

/** One topic. Readers that keep up get new records from memory, before the table has them. */
export class LogTopic {
  readonly readers = new Set<TopicReader>();
  /** The last records, with no gap. */
  private readonly tail: DeliveredRecord[] = [];

  constructor(
    readonly type: EventType,
    private readonly store: LogStore,
    public end: number,
  ) {}

  /** Gives the record its position, and the readers the record. */
  append({ topic, key, value, event }: EventRecord): DeliveredRecord {
    const record = { topic, key, value, event, position: String(++this.end) };
    this.tail.push(record);
    for (const reader of this.readers) reader.wake();
    return record;
  }

  /** Frees the memory of records that are no longer on their way to the table. */
  release(upTo: number): void {
    const slowest = Math.min(...[...this.readers].map(({ position }) => position));
    const unwanted = Math.max(slowest, this.end - MAX_TAIL_RECORDS);
    this.tail.splice(0, Math.min(upTo, unwanted) - this.beforeTail);
  }

  async readAfter(position: number): Promise<DeliveredRecord[]> {
    for (let searched = position; searched < this.beforeTail;) {
      searched = this.beforeTail;
      const stored = await this.store.read(this.type, position);
      if (stored.length > 0) return stored;
    }
    const first = Math.max(0, position - this.beforeTail);
    return this.tail.slice(first, first + MAX_BATCH_RECORDS);
  }

  async countAfter(position: number): Promise<number> {
    const { beforeTail, end } = this;
    if (position >= beforeTail) return end - position;
    return (await this.store.count(this.type, position, beforeTail)) + end - beforeTail;
  }

  private get beforeTail(): number {
    return this.end - this.tail.length;
  }
}
