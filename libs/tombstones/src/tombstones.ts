import { Database, sqlMigration, type Sql } from '@moderato/database';
import type { DomainEvent } from '@moderato/events';
import { EventServer, MAIN_LANE, Outage } from '@moderato/messaging';
import { Injectable } from '@nestjs/common';

const CATCH_UP_MS = 5000;

/** `@EventPattern` extras for `comment.purged`, whose handlers wait for the main lane. */
export const PURGE_LANE = { lane: 'purges' } as const;

export const tombstonesMigration = sqlMigration(
  'Tombstones',
  '2026-12-18T00:03Z',
  `CREATE TABLE purged_comments (comment_id text PRIMARY KEY);
   CREATE TABLE erased_ids (erasure_id uuid, kind text, id text, PRIMARY KEY (erasure_id, kind, id));
   CREATE INDEX ON erased_ids (id)`,
);

/** An SQL condition for writers, so that a repeated or redriven event does not bring a purged comment back. */
export function isPurged(idColumn: string): string {
  return `EXISTS (SELECT FROM purged_comments WHERE purged_comments.comment_id = ${idColumn}::text)`;
}

export async function recordPurged(sql: Sql, ids: string[]): Promise<void> {
  await sql.query('INSERT INTO purged_comments SELECT unnest($1::text[]) ON CONFLICT DO NOTHING', [ids]);
}

@Injectable()
export class Tombstones {
  constructor(
    private readonly database: Database,
    private readonly events: EventServer,
  ) {}

  /** Returns the comments' ids once nothing about them is still being written, so that deleting misses nothing. */
  async set(purges: DomainEvent<'comment.purged'>[]): Promise<string[]> {
    const ids = purges.map(({ data }) => data.comment_id);
    await recordPurged(this.database, ids);
    if (!(await this.events.catchUp(MAIN_LANE, CATCH_UP_MS)))
      throw new Outage('Earlier events are still being handled.');
    return ids;
  }
}
