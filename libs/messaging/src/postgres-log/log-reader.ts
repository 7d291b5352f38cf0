import { Loop, within } from '@moderato/concurrency';
import type { Logger } from '@moderato/observability';
import { OffsetSaver } from '../offset-saver';
import { Pace } from '../pace';
import { MAX_BATCH_RECORDS, type Subscription } from '../transport';
import type { LogStore } from './log-store';
import type { LogTopic, TopicReader } from './log-topic';

/** Feeds one topic to one group. */
export class LogReader implements TopicReader {
  private readonly reading: Loop;
  private readonly saver: OffsetSaver;
  private readonly pace = new Pace();
  private endRest: (() => void) | undefined;
  /** Keyed by position, so that callers who give up on a stalled reader leave little behind. */
  private readonly milestones = new Map<number, { reached: Promise<void>; announce: () => void }>();

  constructor(
    readonly topic: LogTopic,
    private readonly subscription: Subscription,
    public position: number,
    { store, logger }: { store: LogStore; logger: Logger },
  ) {
    const { group } = subscription;
    this.saver = new OffsetSaver(() => store.advance(group, topic.type, this.position), logger);
    this.reading = new Loop({
      step: (stopping) => this.deliverNext(stopping),
      onError: (error) => logger.warn({ error, group }, 'Cannot consume from the event log; trying again'),
    });
    topic.readers.add(this);
    this.reading.start();
  }

  wake(): void {
    this.reading.wake();
  }

  async reach(position: number): Promise<void> {
    if (this.position >= position) return;
    this.endRest?.();
    if (!this.milestones.has(position)) {
      let announce!: () => void;
      const reached = new Promise<void>((resolve) => (announce = resolve));
      this.milestones.set(position, { reached, announce });
    }
    await this.milestones.get(position)?.reached;
  }

  async stop(): Promise<void> {
    this.topic.readers.delete(this);
    this.endRest?.();
    await this.reading.stop();
    await this.saver.stop();
  }

  private async deliverNext(stopping: AbortSignal): Promise<boolean> {
    const { end } = this.topic;
    const records = await this.topic.readAfter(this.position);
    if (records.length === 0 && this.position >= end) return false;
    if (records.length > 0) await this.subscription.handle(records, stopping);
    // With no record left before the end, the last ones have been dropped.
    this.position = Number(records.at(-1)?.position ?? end);
    this.saver.changed();
    for (const [position, { announce }] of this.milestones) {
      if (position > this.position) continue;
      announce();
      this.milestones.delete(position);
    }
    if (this.subscription.isPaced && records.length < MAX_BATCH_RECORDS) await this.rest();
    return true;
  }

  /** Never while somebody waits for it to catch up. */
  private async rest(): Promise<void> {
    const restMs = this.milestones.size > 0 ? 0 : this.pace.restMs();
    if (restMs > 0) await within(restMs, new Promise<void>((resolve) => (this.endRest = resolve)));
  }
}
