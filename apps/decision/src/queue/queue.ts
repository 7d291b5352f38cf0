import { Database } from '@moderato/database';
import { notFound, offsetOf, pageOf, type PageQuery } from '@moderato/http';
import { Injectable } from '@nestjs/common';
import { CASE_COLUMNS, type Case } from '../cases/case';
import { viewOfCase, type CaseView } from '../cases/case-view';
import { TextSearch } from '../search/text-search';
import { Tallies } from '../tallies/tallies';
import type { QueueQuery, QueueView } from './queue.dto';
import { Selection, statement, type Found } from './selection';

/** How far past the page a filter without a tally is counted. */
const COUNT_AHEAD = 10_000;

@Injectable()
export class Queue {
  constructor(
    private readonly database: Database,
    private readonly tallies: Tallies,
    private readonly search: TextSearch,
  ) {}

  async list(slugs: string[], query: QueueQuery): Promise<QueueView> {
    const selection = new Selection(query, await this.tallies.slicesOf(slugs));
    const text = query.q?.trim() ?? '';
    const { ids, total, isExact } = await (text === '' || selection.limit === 0
      ? this.browse(selection, query)
      : this.search.find(text, selection, query));
    const cases = await this.database.query<Case>(
      `SELECT ${CASE_COLUMNS} FROM unnest($1::uuid[]) WITH ORDINALITY AS page (id, place) JOIN cases USING (id)
       ORDER BY place`,
      [ids],
    );
    return { ...pageOf(query, cases.map(viewOfCase), total), total_is_exact: isExact };
  }

  async get(site: string, id: string): Promise<CaseView> {
    return viewOfCase(await this.find(site, id));
  }

  async find(site: string, id: string): Promise<Case> {
    const query = `SELECT ${CASE_COLUMNS} FROM cases WHERE site = $1 AND id = $2 AND status <> 'pending'`;
    const [found] = await this.database.query<Case>(query, [site, id]);
    if (!found) throw notFound('decided comment');
    return found;
  }

  private async browse(selection: Selection, page: PageQuery): Promise<Found> {
    const { limit, isWholeSlices } = selection;
    if (limit === 0 || (isWholeSlices && offsetOf(page) >= limit))
      return { ids: [], total: limit, isExact: true };
    const reach = offsetOf(page) + page.page_size + (isWholeSlices ? 0 : COUNT_AHEAD);
    const [{ ids, total } = { ids: [], total: 0 }] = await this.database.query<Found>(
      ...statement(
        (bind) => `SELECT ${selection.summary(page)} FROM (${selection.first(reach, bind)}) AS first`,
      ),
    );
    return isWholeSlices ? { ids, total: limit, isExact: true } : { ids, total, isExact: total < reach };
  }
}
