import { Batcher } from '@moderato/concurrency';
import { Database } from '@moderato/database';
import { Injectable } from '@nestjs/common';
import type { Draft } from '../comments/comment';

/** Finds earlier copies. Of two that arrive together, the unique indexes on `must_be_unique` let one in. */
@Injectable()
export class Duplicates {
  private readonly lookups = new Batcher((drafts: Draft[]) => this.findAll(drafts));

  constructor(private readonly database: Database) {}

  existsFor(draft: Draft): Promise<boolean> {
    return this.lookups.add(draft);
  }

  private async findAll(drafts: Draft[]): Promise<(draft: Draft) => boolean> {
    const found = await this.database.query<{ id: string }>(
      `SELECT id FROM unnest($1::uuid[], $2::uuid[], $3::uuid[]) AS draft (id, by_name, by_id)
       WHERE EXISTS (
         SELECT FROM comments
         WHERE (name_fingerprint = by_name OR id_fingerprint = by_id) AND status <> 'rejected'
           AND comments.id <> draft.id
       )`,
      [
        drafts.map(({ id }) => id),
        drafts.map(({ name_fingerprint }) => name_fingerprint),
        drafts.map(({ id_fingerprint }) => id_fingerprint),
      ],
    );
    const ids = new Set(found.map(({ id }) => id));
    return ({ id }) => ids.has(id);
  }
}
