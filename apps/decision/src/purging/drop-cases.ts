import type { Sql } from '@moderato/database';
import { unindex } from '../search/indexer';

/** For comments that have their tombstone. Returns how many had a case. */
export async function dropCases(transaction: Sql, ids: string[]): Promise<number> {
  // First, to wait for whoever is changing one, and so see all that they wrote beside it.
  const dropped = await transaction.query(
    'DELETE FROM cases WHERE id IN (SELECT id FROM cases WHERE id = ANY ($1) ORDER BY id FOR UPDATE) RETURNING 1',
    [ids],
  );
  await transaction.query(
    `WITH history AS (DELETE FROM decisions WHERE comment_id = ANY ($1))
     DELETE FROM reports WHERE comment_id = ANY ($1)`,
    [ids],
  );
  await unindex(transaction, ids);
  return dropped.length;
}
