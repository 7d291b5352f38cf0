import { Database } from '@moderato/database';
import { notFound } from '@moderato/http';
import { excerpt } from '@moderato/text';
import { Injectable } from '@nestjs/common';
import { EXCERPT_LENGTH } from '../report/comparison';
import { examplesIn, type Report } from '../report/report';
import type { RunKey, RunView } from './run.dto';

export const INTERRUPTED = 'The service stopped while it ran. Start it again.';
const IS_OPEN = `status IN ('queued', 'running')`;
const IS_OLD = `seen_at < now() - interval '1 day'`;
const IS_NAMED = 'id = $1 AND site = $2 AND kind = $3';

export type Progress = Pick<RunView, 'id' | 'status' | 'done' | 'total'>;

/** Runs as every instance of the service sees them, for a day. */
@Injectable()
export class RunStore {
  constructor(private readonly database: Database) {}

  async create({ id, site, kind }: RunKey): Promise<void> {
    await this.database.query(
      `WITH old AS (DELETE FROM backtests WHERE ${IS_OLD})
       INSERT INTO backtests (id, site, kind) VALUES ($1, $2, $3)`,
      [id, site, kind],
    );
  }

  async get({ id, site, kind }: RunKey): Promise<RunView> {
    const [row] = await this.database.query<Omit<RunView, 'started_at'> & { started_at: Date }>(
      `WITH abandoned AS (
         UPDATE backtests SET status = 'failed', error = $4
         WHERE ${IS_NAMED} AND ${IS_OPEN} AND seen_at < now() - interval '30 seconds'
       )
       SELECT id, status, done, total, error, started_at, report FROM backtests
       WHERE ${IS_NAMED} AND NOT ${IS_OLD}`,
      [id, site, kind, INTERRUPTED],
    );
    if (!row) throw notFound(kind);
    if (row.report) await this.quote(site, row.report);
    return { ...row, started_at: row.started_at.toISOString() };
  }

  async cancel({ id, site, kind }: RunKey): Promise<void> {
    await this.database.query(`UPDATE backtests SET status = 'cancelled' WHERE ${IS_NAMED} AND ${IS_OPEN}`, [
      id,
      site,
      kind,
    ]);
  }

  async discard({ id }: RunKey): Promise<void> {
    await this.database.query('DELETE FROM backtests WHERE id = $1', [id]);
  }

  /** Returns the ids of those that are still wanted. */
  async keepAlive(runs: Progress[]): Promise<string[]> {
    const open = await this.database.query<{ id: string }>(
      `UPDATE backtests SET status = given.status, done = given.done, total = given.total, seen_at = now()
       FROM json_populate_recordset(NULL::backtests, $1) AS given
       WHERE backtests.id = given.id AND backtests.${IS_OPEN} RETURNING backtests.id`,
      [JSON.stringify(runs)],
    );
    return open.map(({ id }) => id);
  }

  /** No comment's text is stored with a report, where an erasure would miss it. */
  async finish(
    { id, done, total }: Progress,
    { report, error }: { report?: Report; error?: string },
  ): Promise<void> {
    const stored =
      report && JSON.stringify(report, (key, value: unknown) => (key === 'excerpt' ? null : value));
    await this.database.query(
      `UPDATE backtests SET status = $2, done = $3, total = $4, report = $5, error = $6, seen_at = now()
       WHERE id = $1 AND ${IS_OPEN}`,
      [id, report ? 'done' : 'failed', done, total, stored, error],
    );
  }

  private async quote(site: string, report: Report): Promise<void> {
    const examples = examplesIn(report);
    const texts = await this.database.query<{ key: string; text: string | null }>(
      `SELECT about || ' ' || revision AS key, left(personal ->> 'content', ${EXCERPT_LENGTH + 1}) AS text
       FROM activity JOIN events ON id = event_id WHERE about = ANY ($1) AND activity.site = $2 AND kind = 'automatic'`,
      [examples.map(({ comment_id }) => comment_id), site],
    );
    const quoted = new Map(texts.map(({ key, text }) => [key, text && excerpt(text, EXCERPT_LENGTH)]));
    for (const example of examples)
      example.excerpt = quoted.get(`${example.comment_id} ${example.revision}`) ?? null;
  }
}
