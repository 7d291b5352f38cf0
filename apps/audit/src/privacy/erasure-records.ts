import { Database, type Sql } from '@moderato/database';
import { SERVICE_NAMES, type ErasureWork, type EventData } from '@moderato/events';
import { notFound, offsetOf, pageOf, type Page, type PageQuery } from '@moderato/http';
import { ErasureStore } from '@moderato/privacy';
import { Injectable } from '@nestjs/common';
import { boundsOf } from '../activity/period';
import type { PeriodQuery } from '../export/period.dto';
import type { ErasureFilter, ErasureView } from './erasure.dto';

export type Request = Omit<EventData<'erasure.requested'>, 'personal'>;

interface Row extends Omit<ErasureView, 'requested_at' | 'closed_at' | 'services'> {
  requested_at: Date;
  closed_at: Date | null;
  /** Set when it is closed. */
  services: ErasureWork[] | null;
}

/** What was asked, and how far each service is. A record never says whom it is about. */
@Injectable()
export class ErasureRecords {
  constructor(
    private readonly database: Database,
    private readonly store: ErasureStore,
  ) {}

  async add(sql: Sql, site: string, { erasure_id, by, reference, requested_at }: Request): Promise<void> {
    await sql.query('INSERT INTO erasure_records VALUES ($1, $2, $3, $4, $5) ON CONFLICT DO NOTHING', [
      ...[erasure_id, site],
      ...[by, reference, requested_at],
    ]);
  }

  async answer(answer: EventData<'erasure.applied'>): Promise<void> {
    await this.database.query(
      `INSERT INTO erasure_answers SELECT * FROM json_populate_record(NULL::erasure_answers, $1)
       ON CONFLICT (erasure_id, service) DO UPDATE
       SET (sequence, digest, erased, kept) = (excluded.sequence, excluded.digest, excluded.erased, excluded.kept)
       WHERE erasure_answers.sequence < excluded.sequence`,
      [answer],
    );
  }

  /** False if it was closed before. */
  async close(
    sql: Sql,
    { erasure_id, status, services }: EventData<'erasure.closed'>,
    at: string,
  ): Promise<boolean> {
    const closed = await sql.query(
      `UPDATE erasure_records SET status = $2, services = $3, closed_at = $4 WHERE id = $1 AND status = 'pending' RETURNING id`,
      [erasure_id, status, JSON.stringify(services), at],
    );
    return closed.length > 0;
  }

  async get(site: string, id: string): Promise<ErasureView> {
    const [row] = await this.database.query<Row>(
      'SELECT * FROM erasure_records WHERE id = $1 AND site = $2',
      [id, site],
    );
    if (!row) throw notFound('erasure');
    return this.viewOf(row);
  }

  async list(site: string, filter: ErasureFilter & PeriodQuery, page: PageQuery): Promise<Page<ErasureView>> {
    const matching = `FROM erasure_records
      WHERE site = $1 AND requested_at >= $2 AND requested_at < $3 AND ($4::text IS NULL OR status = $4)`;
    const parameters = [site, ...boundsOf(filter), filter.status];
    const rows = await this.database.query<Row>(
      `SELECT * ${matching} ORDER BY requested_at DESC, id LIMIT $5 OFFSET $6`,
      [...parameters, ...[page.page_size, offsetOf(page)]],
    );
    const [all] = await this.database.query<{ total: number }>(
      `SELECT count(*)::integer AS total ${matching}`,
      parameters,
    );
    const items: ErasureView[] = [];
    for (const row of rows) items.push(await this.viewOf(row));
    return pageOf(page, items, all?.total ?? 0);
  }

  private async viewOf({ requested_at, closed_at, services, ...row }: Row): Promise<ErasureView> {
    return {
      ...row,
      requested_at: requested_at.toISOString(),
      closed_at: closed_at?.toISOString() ?? null,
      services: services?.map((work) => ({ ...work, done: true })) ?? (await this.progressOf(row.id)),
    };
  }

  /** A service is done if it has answered for all the ids that are listed by now. */
  private async progressOf(id: string): Promise<ErasureView['services']> {
    const answers = await this.database.query<EventData<'erasure.applied'>>(
      'SELECT * FROM erasure_answers WHERE erasure_id = $1',
      [id],
    );
    const progress = await this.store.progressOf(id);
    return SERVICE_NAMES.map((service) => {
      const {
        erased = {},
        kept = {},
        digest = '',
      } = answers.find((answer) => answer.service === service) ?? {};
      return { service, erased, kept, done: digest === progress?.digest };
    });
  }
}
