import { within } from '@moderato/concurrency';
import { Columns, sqlMigration, UNCOMPRESSED, type Database, type Sql } from '@moderato/database';
import { newId, type DomainEvent } from '@moderato/events';
import { currentTrace, type Logger } from '@moderato/observability';
import { recordOf, type EventRecord, type Transport } from '../transport';
import { Relay, type OutboxRow } from './relay';

const PUBLISH_WAIT_MS = 2000;
const SETTLE_WAIT_MS = 500;
const COLUMNS = new Columns({ id: 'uuid', topic: 'text', key: 'text', value: 'text' });

export const outboxMigration = sqlMigration(
  'Outbox',
  '2026-12-18T00:00Z',
  `CREATE TABLE outbox (
     id uuid PRIMARY KEY,
     topic text NOT NULL,
     key text NOT NULL,
     value text NOT NULL,
     queued_at timestamptz NOT NULL DEFAULT now()
   ) ${UNCOMPRESSED}`,
);

export type Emit = (outgoing: DomainEvent | EventRecord) => void;

/** The only way out for an event: it commits with the state it describes, and is published right after. */
export class Outbox {
  private readonly relay: Relay;

  constructor(
    private readonly database: Database,
    private readonly transport: Transport,
    logger: Logger,
  ) {
    this.relay = new Relay(database, transport, logger);
  }

  start(): void {
    this.relay.start();
  }

  stop(): Promise<void> {
    return this.relay.stop();
  }

  /** The events that are committed and not yet published. */
  async backlog(): Promise<{ waiting: number; oldest_seconds: number }> {
    const [row] = await this.database.query<{ waiting: number; age: number | null }>(
      `SELECT count(*)::int AS waiting, round(extract(epoch FROM clock_timestamp() - min(queued_at)), 3)::float AS age
       FROM outbox WHERE id NOT IN (SELECT unnest($1::uuid[]))`,
      [this.relay.publishedIds()],
    );
    return { waiting: row?.waiting ?? 0, oldest_seconds: row?.age ?? 0 };
  }

  /** Gives a test of whether all that is queued now has been published, and has left the table. */
  async watch(): Promise<() => Promise<boolean>> {
    const [last] = await this.database.query<{ at: string | null }>(
      'SELECT max(queued_at)::text AS at FROM outbox',
    );
    const earlier = 'SELECT FROM outbox WHERE queued_at <= $1 LIMIT 1';
    return async () => (await this.database.query(earlier, [last?.at])).length === 0;
  }

  /**
   * Commits a batch in one statement. `changes` is the list of a `WITH` clause, in which the query named
   * `applied` returns the `id` of each subject that it really changed. Only the events about those
   * subjects go out, so a repeated batch emits nothing. Returns those ids.
   */
  async commitBatch(changes: string, parameters: unknown[], events: DomainEvent[]): Promise<Set<string>> {
    const rows = events.map((event) => ({ ...rowOf(event), event }));
    const all = [...parameters];
    // With IS TRUE the ids are hashed. As a join, each would be compared with each.
    const applied = await this.database.prepared.query<{ id: string }>(
      `WITH ${changes},
       queued AS (${insertionOf(rows, all)} WHERE key IN (SELECT id::text FROM applied) IS TRUE)
       SELECT id FROM applied`,
      all,
    );
    const ids = new Set(applied.map(({ id }) => id));
    void this.relay.send(rows.filter(({ key }) => ids.has(key)));
    return ids;
  }

  /**
   * Commits one person's change with what it emits, then waits a moment for the events to spread, so that
   * their next request sees it. With the broker down it returns all the same, and the events follow.
   */
  async transaction<Result>(work: (transaction: Sql, emit: Emit) => Promise<Result>): Promise<Result> {
    const rows: OutboxRow[] = [];
    const result = await this.database.transaction(async (transaction) => {
      const value = await work(transaction, (outgoing) => rows.push(rowOf(outgoing)));
      const parameters: unknown[] = [];
      if (rows.length > 0) await transaction.query(insertionOf(rows, parameters), parameters);
      return value;
    });
    if (await within(PUBLISH_WAIT_MS, this.relay.send(rows))) {
      await this.transport.settle(SETTLE_WAIT_MS, [...new Set(rows.map(({ topic }) => topic))]);
    }
    return result;
  }
}

function rowOf(outgoing: DomainEvent | EventRecord): OutboxRow {
  if (!('specversion' in outgoing)) return { id: newId(), ...outgoing };
  outgoing.traceparent ??= currentTrace();
  return { id: outgoing.id, ...recordOf(outgoing) };
}

function insertionOf(rows: OutboxRow[], parameters: unknown[]): string {
  return `INSERT INTO outbox SELECT * FROM ${COLUMNS.bind(rows, parameters)} AS given`;
}
