import { Batcher } from '@moderato/concurrency';
import { Database } from '@moderato/database';
import { isOutage } from '@moderato/messaging';
import { Injectable } from '@nestjs/common';
import { textOf, type Description, type Target, type TargetKey } from './target';

type Change = TargetKey & { description: Partial<Description> };

/** What submissions need of targets. Concurrent requests share one query, and one write. */
@Injectable()
export class TargetStore {
  private readonly lookups = new Batcher((keys: TargetKey[]) => this.loadAll(keys));
  private readonly changes = new Batcher((changes: Change[]) => this.mergeAll(changes), {
    mayBeOneItem: (error) => !isOutage(error),
  });

  constructor(private readonly database: Database) {}

  find({ site, target_type, target_id }: TargetKey): Promise<Target | undefined> {
    return this.lookups.add({ site, target_type, target_id });
  }

  /** Registers the target, or changes the given fields of it. */
  merge({ site, target_type, target_id }: TargetKey, description: Partial<Description>): Promise<void> {
    return this.changes.add({ site, target_type, target_id, description });
  }

  private async loadAll(keys: TargetKey[]): Promise<(key: TargetKey) => Target | undefined> {
    // The limit keeps the planner to one index look-up a key: it cannot know how few they are.
    const targets = await this.database.prepared.query<Target>(
      `SELECT found.* FROM json_populate_recordset(NULL::targets, $1) AS wanted, LATERAL (
         SELECT * FROM targets
         WHERE (site, target_type, target_id) = (wanted.site, wanted.target_type, wanted.target_id) LIMIT 1
       ) AS found`,
      [JSON.stringify([...new Map(keys.map((key) => [textOf(key), key])).values()])],
    );
    const byKey = new Map(targets.map((target) => [textOf(target), target]));
    return (key) => byKey.get(textOf(key));
  }

  private async mergeAll(changes: Change[]): Promise<() => undefined> {
    const byKey = new Map<string, Change>();
    for (const change of changes) {
      const description = { ...byKey.get(textOf(change))?.description, ...change.description };
      byKey.set(textOf(change), { ...change, description });
    }
    // In order, so that two instances cannot deadlock.
    await this.database.query(
      `INSERT INTO targets (site, target_type, target_id, description)
       SELECT site, target_type, target_id, description FROM json_populate_recordset(NULL::targets, $1)
       ORDER BY site, target_type, target_id
       ON CONFLICT (site, target_type, target_id) DO UPDATE
       SET description = targets.description || excluded.description, updated_at = now()
       WHERE NOT targets.description @> excluded.description`,
      [JSON.stringify([...byKey.values()])],
    );
    return () => undefined;
  }
}
