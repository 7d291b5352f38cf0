import type { EventType } from '@moderato/events';
import { MAX_BATCH_RECORDS, type DeliveredRecord } from '../transport';
import type { LogStore } from './log-store';

const MAX_TAIL_RECORDS = 5000;

export interface TopicReader {
  readonly position: number;
  wake(): void;
  reach(position: number): Promise<void>;
}

/** One topic. Readers that keep up get new records from memory; only one that lags reads the table. */
export class LogTopic {
  readonly readers = new Set<TopicReader>();
  private tail: DeliveredRecord[] = [];
  private beforeTail: number;

  constructor(
    readonly type: EventType,
    private readonly store: LogStore,
    public end: number,
  ) {
    this.beforeTail = end;
  }

  append(records: DeliveredRecord[]): void {
    if (records.length === 0) return;
    this.tail = this.tail.concat(records);
    this.end = Number(records.at(-1)?.position);
    this.trimTail();
    for (const reader of this.readers) reader.wake();
  }

  async readAfter(position: number): Promise<DeliveredRecord[]> {
    if (position < this.beforeTail) {
      const stored = await this.store.read(this.type, position);
      if (stored.length > 0) return stored;
    }
    return this.tail.filter((record) => Number(record.position) > position).slice(0, MAX_BATCH_RECORDS);
  }

  async countAfter(position: number): Promise<number> {
    if (position < this.beforeTail) return this.store.countAfter(this.type, position);
    return this.tail.filter((record) => Number(record.position) > position).length;
  }

  private trimTail(): void {
    const slowest = Math.min(...[...this.readers].map(({ position }) => position));
    const consumed = this.tail.findLastIndex((record) => Number(record.position) <= slowest) + 1;
    const dropped = this.tail.splice(0, Math.max(consumed, this.tail.length - MAX_TAIL_RECORDS));
    this.beforeTail = Number(dropped.at(-1)?.position ?? this.beforeTail);
  }
}
