import { Database, sqlMigration, type Sql } from '@moderato/database';
import type { ErasureWork, IdKind } from '@moderato/events';
import { recordErased } from '@moderato/tombstones';
import { Injectable } from '@nestjs/common';

const CLAIM = "free_at = now() + interval '30 seconds'";

export const erasuresMigration = sqlMigration(
  'Erasures',
  '2026-12-18T00:04Z',
  `CREATE TABLE erasures (
     id uuid PRIMARY KEY,
     site text NOT NULL,
     requested_at timestamptz,
     sealed_person text,
     traceparent text,
     wanted integer NOT NULL DEFAULT 1,
     done integer NOT NULL DEFAULT 0,
     erased jsonb NOT NULL DEFAULT '{}',
     free_at timestamptz NOT NULL DEFAULT now()
   );
   CREATE INDEX ON erasures (free_at) WHERE sealed_person IS NOT NULL`,
);

/** An erasure that is open: intake has identified the person, and audit has not closed it. */
export interface Order {
  id: string;
  site: string;
  requested_at: Date;
  sealed_person: string;
  traceparent?: string | null;
}

export interface Progress {
  /** Rises with each list that brings news. */
  wanted: number;
  digest: string;
}

type Key = Pick<Order, 'id' | 'site' | 'traceparent'>;

/** This service's part in each erasure. Its events may come in any order. */
@Injectable()
export class ErasureStore {
  constructor(private readonly database: Database) {}

  /** False if it was opened or closed before. */
  async open(
    sql: Sql,
    { id, site, traceparent }: Key,
    requestedAt: string,
    sealed: string | null,
  ): Promise<boolean> {
    const opened = await sql.query(
      `INSERT INTO erasures (id, site, requested_at, sealed_person, traceparent) VALUES ($1, $2, $3, $4, $5)
       ON CONFLICT (id) DO UPDATE SET requested_at = $3, sealed_person = $4, traceparent = $5
       WHERE erasures.requested_at IS NULL RETURNING id`,
      [id, site, requestedAt, sealed, traceparent],
    );
    return opened.length > 0;
  }

  async close({ id, site }: Key, requestedAt: string): Promise<void> {
    await this.database.query(
      `INSERT INTO erasures (id, site, requested_at) VALUES ($1, $2, $3)
       ON CONFLICT (id) DO UPDATE SET requested_at = $3, sealed_person = NULL`,
      [id, site, requestedAt],
    );
  }

  /** Returns the ids that are news. The row is locked first, so that two lists cannot wait for each other. */
  async list(transaction: Sql, { id, site }: Key, kind: IdKind, ids: string[]): Promise<string[]> {
    await transaction.query(
      'INSERT INTO erasures (id, site) VALUES ($1, $2) ON CONFLICT (id) DO UPDATE SET site = erasures.site',
      [id, site],
    );
    const news = await recordErased(transaction, id, kind, ids);
    if (news.length > 0)
      await transaction.query('UPDATE erasures SET wanted = wanted + 1 WHERE id = $1', [id]);
    return news;
  }

  async find(id: string): Promise<Order | undefined> {
    const query = 'SELECT * FROM erasures WHERE id = $1 AND sealed_person IS NOT NULL';
    return (await this.database.query<Order>(query, [id]))[0];
  }

  /** `undefined` once it is closed. */
  async progressOf(id: string): Promise<Progress | undefined> {
    const [progress] = await this.database.query<Progress>(
      `SELECT wanted,
              (SELECT md5(coalesce(string_agg(id, '' ORDER BY kind, id), '')) FROM erased_ids WHERE erasure_id = $1) AS digest
       FROM erasures WHERE id = $1 AND sealed_person IS NOT NULL`,
      [id],
    );
    return progress;
  }

  async claim(): Promise<Order | undefined> {
    const [order] = await this.database.query<Order>(
      `UPDATE erasures SET ${CLAIM} WHERE id = (
         SELECT id FROM erasures WHERE sealed_person IS NOT NULL AND wanted > done AND free_at <= now()
         ORDER BY free_at LIMIT 1 FOR UPDATE SKIP LOCKED
       ) RETURNING *`,
    );
    return order;
  }

  /** It renews the claim too. */
  async count(id: string, name: string, count: number): Promise<void> {
    await this.database.query(
      `UPDATE erasures SET ${CLAIM},
         erased = erased || jsonb_build_object($2::text, coalesce((erased -> $2)::integer, 0) + $3) WHERE id = $1`,
      [id, name, count],
    );
  }

  async release(id: string): Promise<void> {
    await this.database.query('UPDATE erasures SET free_at = now() WHERE id = $1', [id]);
  }

  /** Returns what has been erased so far. */
  async finish(transaction: Sql, id: string, wanted: number): Promise<ErasureWork['erased']> {
    const query = 'UPDATE erasures SET done = greatest(done, $2) WHERE id = $1 RETURNING erased';
    return (await transaction.query<Pick<ErasureWork, 'erased'>>(query, [id, wanted]))[0]?.erased ?? {};
  }
}
