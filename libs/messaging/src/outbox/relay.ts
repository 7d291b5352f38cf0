import { Loop } from '@moderato/concurrency';
import { textArray, type Database } from '@moderato/database';
import type { Logger } from '@moderato/observability';
import { MAX_BATCH_RECORDS, type EventRecord, type Transport } from '../transport';

export interface OutboxRow extends EventRecord {
  id: string;
}

const TIDY_INTERVAL_MS = 1000;
/** A younger row most likely belongs to another instance that is about to publish it. */
const ABANDONED_AFTER_SECONDS = 5;

/**
 * Publishes outbox rows straight from memory. Off that path, it deletes the published rows, and sweeps up
 * those that a failed send or a dead process left behind.
 */
export class Relay {
  private readonly inHand = new Set<string>();
  private published: string[] = [];
  private expectsLeftovers = true;
  private sweptAt = 0;
  private readonly tidying: Loop;

  constructor(
    private readonly database: Database,
    private readonly transport: Transport,
    private readonly logger: Logger,
  ) {
    this.tidying = new Loop({
      step: async () => {
        await this.deletePublished();
        const isDue =
          this.expectsLeftovers || performance.now() - this.sweptAt > ABANDONED_AFTER_SECONDS * 1000;
        return isDue && this.sweep();
      },
      restMs: TIDY_INTERVAL_MS,
      onError: (error) => logger.warn({ error }, 'Cannot read the outbox; trying again'),
    });
  }

  start(): void {
    this.tidying.start();
  }

  async stop(): Promise<void> {
    await this.tidying.stop();
    // Rows that stay are published once more at the next start, which consumers shrug off.
    await this.deletePublished().catch(() => undefined);
  }

  /** Says whether the rows went out. If not, they are still in the table, and the sweep takes over. */
  async send(rows: OutboxRow[]): Promise<boolean> {
    if (rows.length === 0) return true;
    for (const { id } of rows) this.inHand.add(id);
    try {
      await this.transport.publish(rows);
      for (const { id } of rows) this.published.push(id);
      return true;
    } catch (error) {
      this.logger.warn({ error, events: rows.length }, 'Cannot publish; the events wait in the outbox');
      for (const { id } of rows) this.inHand.delete(id);
      this.expectsLeftovers = true;
      return false;
    }
  }

  /** The rows that have gone out, and are still in the table. */
  publishedIds(): string[] {
    return [...this.published];
  }

  private async deletePublished(): Promise<void> {
    const ids = this.publishedIds();
    if (ids.length === 0) return;
    await this.database.prepared.query('DELETE FROM outbox WHERE id = ANY ($1::text[]::uuid[])', [
      textArray(ids),
    ]);
    this.published = this.published.slice(ids.length);
    for (const id of ids) this.inHand.delete(id);
  }

  private async sweep(): Promise<boolean> {
    const rows = await this.database.query<OutboxRow>(
      `SELECT id, topic, key, value FROM outbox
       WHERE queued_at <= now() - make_interval(secs => $1) AND id <> ALL ($2)
       ORDER BY id LIMIT ${MAX_BATCH_RECORDS}`,
      [this.expectsLeftovers ? 0 : ABANDONED_AFTER_SECONDS, [...this.inHand]],
    );
    this.expectsLeftovers &&= rows.length === MAX_BATCH_RECORDS;
    if (rows.length < MAX_BATCH_RECORDS) this.sweptAt = performance.now();
    return rows.length > 0 && this.send(rows);
  }
}
