import { Database } from '@moderato/database';
import { offsetOf, type PageQuery } from '@moderato/http';
import { Injectable } from '@nestjs/common';
import { statement, type Bind, type Found, type Selection } from '../queue/selection';
import { folded, trigramsOf } from './search-text';

const FIRST_REACH = 5000;
const WIDENING = 4;
/** So few that the index counts them all in no time. */
const FEW_MATCHES = 1000;

/**
 * A common text fills its page within the first cases, and a rare one is quick to find in the index. Postgres
 * cannot tell which it has, so this reads the first cases, and goes by how many of those match.
 */
@Injectable()
export class TextSearch {
  constructor(private readonly database: Database) {}

  async find(text: string, selection: Selection, page: PageQuery): Promise<Found> {
    const wanted = folded(text);
    const trigrams = trigramsOf(wanted);
    const matches = (bind: Bind) => `strpos(search_text, ${bind(wanted)}) > 0`;

    for (let reach = FIRST_REACH; ; reach *= WIDENING) {
      const { ids, total, read } = await this.summarize(
        (bind) => `SELECT ${selection.summary(page, 'is_match')}, count(*)::integer AS read FROM (
                     SELECT *, (SELECT ${matches(bind)} FROM cases WHERE id = first.id) AS is_match
                     FROM (${selection.first(reach, bind)}) AS first OFFSET 0
                   ) AS tested`,
      );
      if (read < reach) return { ids, total, isExact: true };
      const expected = (total / read) * selection.limit;
      const isPageFull = total > offsetOf(page) + page.page_size;
      const isIndexQuicker = trigrams.length > 0 && expected < (isPageFull ? FEW_MATCHES : reach * WIDENING);
      if (isIndexQuicker) break;
      if (isPageFull) return { ids, total, isExact: false };
    }

    const { ids, total } = await this.summarize(
      (bind) => `WITH candidates AS MATERIALIZED (
                   SELECT site, status, reports, target_type, target_id, author_id, submitted_at, id FROM cases
                   WHERE id = ANY (ARRAY(
                     SELECT comment_id FROM trigrams WHERE trigrams @> ${bind(trigrams)} UNION ALL TABLE unindexed
                   )) AND ${matches(bind)}
                 )
                 SELECT ${selection.summary(page)} FROM candidates WHERE ${selection.condition(bind)}`,
    );
    return { ids, total, isExact: true };
  }

  private async summarize(write: (bind: Bind) => string): Promise<Found & { read: number }> {
    const [row] = await this.database.query<Found & { read: number }>(...statement(write));
    return row ?? { ids: [], total: 0, read: 0, isExact: true };
  }
}
