import { Database, type Sql } from '@moderato/database';
import { Injectable } from '@nestjs/common';
import { addDeliveries } from './add-deliveries';
import type { Delivery, Entry, NewDelivery, News } from './delivery';

const MAX_IN_DIGEST = 50;

/** The row stays, so that a repeated event sends nothing. Its text has no more use here. */
const finished = (state: string) =>
  `UPDATE deliveries SET state = ${state}, letter = NULL, due_at = NULL, is_claimed = false, finished_at = now()
   WHERE finished_at IS NULL`;
const DROP = finished(`'dropped'`);

const STILL_TRUE = `
  while_status IS NULL OR EXISTS (
    SELECT FROM standings
    WHERE standings.id = comment_id AND status = ANY (while_status) AND revision = coalesce(while_revision, revision)
  )`;

/** The mail that is to go, and the record of what went. */
@Injectable()
export class Deliveries {
  constructor(private readonly database: Database) {}

  /** `overtaken` names occasions whose mail is not to go any more, such as a ban that has been lifted. */
  add(deliveries: NewDelivery[], overtaken: string[] = []): Promise<void> {
    return this.database.transaction(async (transaction) => {
      await addDeliveries(transaction, deliveries);
      if (overtaken.length > 0) await transaction.query(`${DROP} AND occasion = ANY ($1)`, [overtaken]);
    });
  }

  /** Drops what is no longer true of a mail, or of a digest's entries, and says whether the mail itself is left. */
  async review({ id, kind, recipient, site, list }: Delivery): Promise<boolean> {
    if (kind === 'digest') {
      await this.database.query(
        `UPDATE deliveries SET mail_id = $1
         WHERE (recipient, site, list) = ($2, $3, $4) AND mail_id IS NULL AND finished_at IS NULL`,
        [id, recipient, site, list],
      );
    }
    const query = `${DROP} AND mail_id = $1 AND NOT (${STILL_TRUE}) RETURNING id`;
    return !(await this.database.query<{ id: string }>(query, [id])).some((dropped) => dropped.id === id);
  }

  /** What needs a moderator comes first. */
  async newsIn({ id }: Delivery): Promise<News> {
    const entries = await this.database.query<Entry & { total: number }>(
      `SELECT kind, letter, comment_id, quote, to_jsonb(standings) AS standing, total
       FROM (
         SELECT id, kind, letter, comment_id, count(*) OVER ()::integer AS total FROM deliveries
         WHERE mail_id = $1 AND finished_at IS NULL AND kind <> 'digest'
         ORDER BY kind = 'published', id LIMIT $2
       ) AS entry
       LEFT JOIN standings ON standings.id = comment_id LEFT JOIN quotes ON quotes.id = comment_id
       WHERE kind = 'appeal' OR quote IS NOT NULL AND status = ANY ('{held,visible}')
       ORDER BY kind = 'published', entry.id`,
      [id, MAX_IN_DIGEST],
    );
    return { entries, total: entries[0]?.total ?? 0 };
  }

  /** With the entries, if it is a digest. */
  async finish({ id }: Delivery, state: 'sent' | 'refused' | 'dropped'): Promise<void> {
    await this.database.query(`${finished('$2')} AND mail_id = $1`, [id, state]);
  }

  async noteFailure({ id }: Delivery, error: string, retryInMs: number): Promise<void> {
    await this.database.query(
      `UPDATE deliveries SET last_error = $2, is_claimed = false, due_at = now() + make_interval(secs => $3)
       WHERE id = $1 AND finished_at IS NULL`,
      [id, error, retryInMs / 1000],
    );
  }

  /** Makes way for the news that these comments have been published. */
  async withdrawHeld(sql: Sql, ids: string[]): Promise<void> {
    if (ids.length > 0)
      await sql.query(`${DROP} AND comment_id = ANY ($1) AND kind = 'held' AND NOT is_claimed`, [ids]);
  }
}
