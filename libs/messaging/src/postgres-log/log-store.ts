import { Columns, sqlMigration, UNCOMPRESSED, type Database } from '@moderato/database';
import type { EventType } from '@moderato/events';
import { MAX_BATCH_RECORDS, type DeliveredRecord } from '../transport';

const COLUMNS = new Columns({ topic: 'text', position: 'bigint', key: 'text', value: 'text' });

export const logMigration = sqlMigration(
  'EventLog',
  '2026-12-18T00:00Z',
  `CREATE TABLE records (
     topic text NOT NULL,
     position bigint NOT NULL,
     key text NOT NULL,
     value text NOT NULL,
     appended_at timestamptz NOT NULL DEFAULT now(),
     PRIMARY KEY (topic, position)
   ) ${UNCOMPRESSED};
   CREATE INDEX ON records USING brin (appended_at);
   CREATE TABLE offsets (
     consumer text NOT NULL,
     topic text NOT NULL,
     position bigint NOT NULL,
     PRIMARY KEY (consumer, topic)
   )`,
);

/** The standalone log's tables. */
export class LogStore {
  constructor(private readonly database: Database) {}

  async append(records: DeliveredRecord[]): Promise<void> {
    const parameters: unknown[] = [];
    await this.database.prepared.query(
      `INSERT INTO records ${COLUMNS.bind(records, parameters)}`,
      parameters,
    );
  }

  read(topic: EventType, after: number): Promise<DeliveredRecord[]> {
    return this.database.query(
      `SELECT topic, key, value, position FROM records
       WHERE topic = $1 AND position > $2 ORDER BY position LIMIT ${MAX_BATCH_RECORDS}`,
      [topic, after],
    );
  }

  /** A group may be past the last record, if that was dropped, or a crash came before it was stored. */
  async end(topic: EventType): Promise<number> {
    const [row] = await this.database.query<{ end: string | null }>(
      `SELECT greatest(
         (SELECT max(position) FROM records WHERE topic = $1), (SELECT max(position) FROM offsets WHERE topic = $1)
       ) AS end`,
      [topic],
    );
    return Number(row?.end ?? 0);
  }

  async count(topic: EventType, after: number, upTo: number): Promise<number> {
    const [row] = await this.database.query<{ count: string }>(
      'SELECT count(*) FROM records WHERE topic = $1 AND position > $2 AND position <= $3',
      [topic, after, upTo],
    );
    return Number(row?.count);
  }

  /** Stores where a group stands, unless it is further already, and returns where it stands then. */
  async advance(group: string, topic: EventType, position: number): Promise<number> {
    const [row] = await this.database.prepared.query<{ position: string }>(
      `INSERT INTO offsets VALUES ($1, $2, $3)
       ON CONFLICT (consumer, topic) DO UPDATE SET position = greatest(offsets.position, excluded.position)
       RETURNING position`,
      [group, topic, position],
    );
    return Number(row?.position);
  }

  /** Where the last of these groups stood when it last saved. */
  async slowest(topic: EventType, groups: string[]): Promise<number> {
    const [row] = await this.database.query<{ position: string }>(
      `SELECT min(coalesce(position, 0)) AS position FROM unnest($2::text[]) AS name
       LEFT JOIN offsets ON consumer = name AND topic = $1`,
      [topic, groups],
    );
    return Number(row?.position);
  }

  /** The position that every group which ever read the topic has reached. */
  async consumedByAll(topic: EventType): Promise<number> {
    const query = 'SELECT min(position) FROM offsets WHERE topic = $1';
    return Number((await this.database.query<{ min: string | null }>(query, [topic]))[0]?.min ?? 0);
  }

  async clear(topics: EventType[]): Promise<void> {
    await this.database.query('DELETE FROM records WHERE topic = ANY ($1)', [topics]);
  }

  async rewind(groups: string[]): Promise<void> {
    await this.database.query('UPDATE offsets SET position = 0 WHERE consumer = ANY ($1)', [groups]);
  }

  async delete(topics: EventType[], keys: string[], quoting: string[] = ['']): Promise<void> {
    await this.database.query(
      `DELETE FROM records WHERE topic = ANY ($1) AND key = ANY ($2)
         AND EXISTS (SELECT FROM unnest($3::text[]) AS quoted WHERE strpos(value, quoted) > 0)`,
      [topics, keys, quoting],
    );
  }

  /** Unlike Kafka, this never drops a record that a group has yet to consume. */
  async prune(topic: EventType, retentionHours: number): Promise<void> {
    await this.database.query(
      `DELETE FROM records
       WHERE topic = $1 AND appended_at < now() - make_interval(hours => $2)
         AND position <= (SELECT min(position) FROM offsets WHERE topic = $1)`,
      [topic, retentionHours],
    );
  }
}
