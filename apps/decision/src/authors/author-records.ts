import { Batcher } from '@moderato/concurrency';
import { Database } from '@moderato/database';
import { ageInDays, MAX_APPROVED_COUNT, NO_RECORD, type AuthorRecord } from '@moderato/policy';
import { Injectable } from '@nestjs/common';
import { marksOf, NO_STANDING, type Standing } from '../cases/standing';

interface Question {
  site: string;
  author_id: string | null;
  at: string;
  /** A comment to leave out, so that an edited one does not vouch for itself. */
  except: string | null;
}

interface Row extends Omit<AuthorRecord, 'age_days'> {
  first_at: Date | null;
  excepted: Standing | null;
}

/** Authors' pasts, as decisions see them. Concurrent look-ups share a query. */
@Injectable()
export class AuthorRecords {
  private readonly lookups = new Batcher((questions: Question[]) => this.load(questions));

  constructor(private readonly database: Database) {}

  async find(question: Question): Promise<AuthorRecord> {
    return question.author_id === null ? NO_RECORD : this.lookups.add(question);
  }

  private async load(questions: Question[]): Promise<(question: Question) => AuthorRecord> {
    const rows = await this.database.prepared.query<Row>(
      `SELECT visible.*, coalesce(spam, 0) AS spam, coalesce(taken_down, 0) AS taken_down,
         coalesce(upheld_reports, 0) AS upheld_reports,
         (SELECT state -> 'standing' FROM cases WHERE id = asked.except_id AND site = asked.site) AS excepted
       FROM unnest($1::text[], $2::text[], $3::uuid[]) WITH ORDINALITY AS asked (site, author_id, except_id, place)
       LEFT JOIN author_rulings USING (site, author_id),
       LATERAL (
         SELECT count(*)::integer AS approved, min(submitted_at) AS first_at FROM (
           SELECT submitted_at FROM cases
           WHERE site = asked.site AND author_id = asked.author_id AND status = 'visible' AND id IS DISTINCT FROM except_id
           ORDER BY submitted_at LIMIT ${MAX_APPROVED_COUNT}
         ) AS earliest
       ) AS visible
       ORDER BY place`,
      (['site', 'author_id', 'except'] as const).map((key) => questions.map((question) => question[key])),
    );
    const found = new Map(rows.map((row, place) => [questions[place], row]));
    return (question) => {
      const row = found.get(question);
      return row ? recordOf(row, question.at) : NO_RECORD;
    };
  }
}

function recordOf(
  { approved, spam, taken_down, upheld_reports, first_at, excepted }: Row,
  at: string,
): AuthorRecord {
  const own = marksOf(excepted ?? NO_STANDING);
  return {
    approved,
    spam: spam - own.spam,
    taken_down: taken_down - own.taken_down,
    upheld_reports: upheld_reports - own.upheld_reports,
    age_days: ageInDays(first_at, at) ?? 0,
  };
}
