import { INSTALLATION, type ErasablePart } from '@moderato/archive';
import type { Database } from '@moderato/database';
import { addressExpiry, BATCH_SIZE, type Expiry } from '@moderato/privacy';
import { CHAIN, PARTS_LEFT } from '../archive/chains';
import type { Eraser } from '../archive/eraser';
import { IS_ARCHIVED_LETTER, isOfSite } from './letters';

/** No site can keep a letter for longer than the installation does. */
const isLetterOf = (value: string) => `($1 = '${INSTALLATION}' OR ${isOfSite(value, '$1')})`;

/** An open letter stays: it may be the only copy of a comment's way to its verdict. */
const CLOSED_LETTERS = `
  DELETE FROM dead_letters WHERE id = ANY (ARRAY(
    SELECT id FROM dead_letters WHERE state <> 'open' AND failed_at < $2 AND ${isLetterOf('value')} LIMIT ${BATCH_SIZE}
  )) RETURNING 1`;

export function expiries(database: Database, eraser: Eraser): Expiry[] {
  const inArchive = (after: Expiry['after'], part: ErasablePart, where: string): Expiry => ({
    after,
    async expire(site, before) {
      const statement = `SELECT id FROM events WHERE ${where} AND time < $2 ORDER BY ${PARTS_LEFT}, time LIMIT ${BATCH_SIZE}`;
      const ids = (await database.query<{ id: string }>(statement, [site, before])).map(({ id }) => id);
      if (ids.length === 0) return false;
      await eraser.erase(part, 'retention', { where: 'id = ANY ($1)', parameters: [ids] });
      return ids.length === BATCH_SIZE;
    },
  });
  return [
    inArchive(
      'archive_days',
      'personal',
      `${CHAIN} = $1 AND ${PARTS_LEFT} IN (1, 2) AND personal IS NOT NULL`,
    ),
    inArchive('ip_days', 'addresses', `${CHAIN} = $1 AND ${PARTS_LEFT} = 2`),
    // A letter holds its record as one text, so it goes whole when either period is over.
    ...(['ip_days', 'archive_days'] as const).flatMap((after) => [
      inArchive(after, 'personal', `${IS_ARCHIVED_LETTER} AND ${isLetterOf("personal ->> 'value'")}`),
      { ...addressExpiry(database, CLOSED_LETTERS), after },
    ]),
  ];
}
