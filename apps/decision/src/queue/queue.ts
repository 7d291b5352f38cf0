import { Database } from '@moderato/database';
import { ChoiceField, notFound, offsetOf, pageOf, PageQuery, TextField, type Page } from '@moderato/http';
import { COMMENT_STATUSES, type CommentStatus } from '@moderato/policy';
import { Injectable } from '@nestjs/common';
import { viewOfCase, type Case, type CaseView } from '../cases/case-view';

export class QueueQuery extends PageQuery {
  @ChoiceField(COMMENT_STATUSES, { optional: true })
  status?: CommentStatus;

  @TextField({ max: 30, optional: true })
  target_type?: string;

  @TextField({ max: 128, optional: true })
  target_id?: string;

  @TextField({ max: 128, optional: true })
  user_id?: string;
}

const MATCHING = `
  FROM cases
  WHERE site = $1 AND ($2::text IS NULL OR status = $2) AND ($3::text IS NULL OR target_type = $3)
    AND ($4::text IS NULL OR target_id = $4) AND ($5::text IS NULL OR author_id = $5)`;

@Injectable()
export class Queue {
  constructor(private readonly database: Database) {}

  async list(site: string, query: QueueQuery): Promise<Page<CaseView>> {
    const filters = [site, query.status, query.target_type, query.target_id, query.user_id];
    const [cases, [counted]] = await Promise.all([
      this.database.query<Case>(
        `SELECT latest, decided_at ${MATCHING} ORDER BY submitted_at DESC, id DESC LIMIT $6 OFFSET $7`,
        [...filters, query.page_size, offsetOf(query)],
      ),
      this.database.query<{ total: number }>(`SELECT count(*)::integer AS total ${MATCHING}`, filters),
    ]);
    return pageOf(query, cases.map(viewOfCase), counted?.total ?? 0);
  }

  async get(site: string, id: string): Promise<CaseView> {
    const query = 'SELECT latest, decided_at FROM cases WHERE site = $1 AND id = $2';
    const [found] = await this.database.query<Case>(query, [site, id]);
    if (!found) throw notFound('decided comment');
    return viewOfCase(found);
  }
}
