import { Batcher } from '@moderato/concurrency';
import { Database, type Sql } from '@moderato/database';
import type { CommentDecided } from '@moderato/events';
import {
  ageInDays,
  MAX_APPROVED_COUNT,
  NO_RECORD,
  type AuthorRecord,
  type CommentStatus,
} from '@moderato/policy';
import { Injectable } from '@nestjs/common';

interface Question {
  site: string;
  author_id: string;
  at: string;
}

@Injectable()
export class AuthorHistory {
  private readonly lookups = new Batcher((questions: Question[]) => this.load(questions));

  constructor(private readonly database: Database) {}

  async recordOf(site: string, authorId: string | null, at: string): Promise<AuthorRecord> {
    return authorId === null ? NO_RECORD : this.lookups.add({ site, author_id: authorId, at });
  }

  private async load(questions: Question[]): Promise<(question: Question) => AuthorRecord> {
    const rows = await this.database.query<Omit<AuthorRecord, 'age_days'> & { first_at: Date | null }>(
      `SELECT visible.*, coalesce(spam, 0) AS spam, coalesce(taken_down, 0) AS taken_down, 0 AS upheld_reports
       FROM unnest($1::text[], $2::text[]) WITH ORDINALITY AS asked (site, author_id, place)
       LEFT JOIN author_rulings USING (site, author_id),
       LATERAL (
         SELECT count(*)::integer AS approved, min(submitted_at) AS first_at FROM (
           SELECT submitted_at FROM cases WHERE site = asked.site AND author_id = asked.author_id AND status = 'visible'
           ORDER BY submitted_at LIMIT $3
         ) AS earliest
       ) AS visible
       ORDER BY place`,
      [questions.map(({ site }) => site), questions.map(({ author_id }) => author_id), MAX_APPROVED_COUNT],
    );
    const records = new Map(
      rows.map(({ first_at, ...counts }, place) => {
        const question = questions[place];
        return [question, { ...counts, age_days: ageInDays(first_at, question?.at ?? '') ?? 0 }];
      }),
    );
    return (question) => records.get(question) ?? NO_RECORD;
  }
}

/** Kept apart from the cases, so that purging forgives nothing. A reversed ruling takes its count back. */
export async function countRuling(
  transaction: Sql,
  site: string,
  before: CommentDecided,
  after: CommentStatus,
): Promise<void> {
  const change = (status: CommentStatus) =>
    Number(after === status) - Number(before.ruling !== null && before.status === status);
  if (before.author_id === null || (change('spam') === 0 && change('hidden') === 0)) return;
  await transaction.query(
    `INSERT INTO author_rulings VALUES ($1, $2, $3, $4)
     ON CONFLICT (site, author_id) DO UPDATE
     SET spam = author_rulings.spam + $3, taken_down = author_rulings.taken_down + $4`,
    [site, before.author_id, change('spam'), change('hidden')],
  );
}
