import { Batcher } from '@moderato/concurrency';
import { Database } from '@moderato/database';
import { MAX_APPROVED_COUNT } from '@moderato/policy';
import { Injectable } from '@nestjs/common';

interface Question {
  site: string;
  author_id: string;
}

@Injectable()
export class AuthorHistory {
  private readonly lookups = new Batcher((questions: Question[]) => this.load(questions));

  constructor(private readonly database: Database) {}

  /** How many of a verified author's comments are visible now. One that was taken down no longer counts. */
  async approved(site: string, authorId: string | null): Promise<number> {
    return authorId === null ? 0 : this.lookups.add({ site, author_id: authorId });
  }

  private async load(questions: Question[]): Promise<(question: Question) => number> {
    const rows = await this.database.query<{ approved: number }>(
      `SELECT (
         SELECT count(*)::integer FROM (
           SELECT FROM cases WHERE site = asked.site AND author_id = asked.author_id AND status = 'visible' LIMIT $3
         ) AS visible
       ) AS approved
       FROM unnest($1::text[], $2::text[]) WITH ORDINALITY AS asked (site, author_id, at) ORDER BY at`,
      [questions.map(({ site }) => site), questions.map(({ author_id }) => author_id), MAX_APPROVED_COUNT],
    );
    const counts = new Map(questions.map((question, at) => [question, rows[at]?.approved]));
    return (question) => counts.get(question) ?? 0;
  }
}
