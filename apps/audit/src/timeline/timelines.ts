import { Database } from '@moderato/database';
import { offsetOf, pageOf, type Page } from '@moderato/http';
import { Injectable } from '@nestjs/common';
import { boundsOf } from '../activity/period';
import type { ArchivedEvent } from './archived';
import { disclosed } from './disclosure';
import type { Selection } from './selections';
import { summaryOf } from './sentences/summary';
import { SiteChanges } from './site-changes';
import type { Entry, TimelineQuery } from './timeline.dto';

interface Row {
  id: string;
  event: ArchivedEvent | null;
  personal: unknown;
}

@Injectable()
export class Timelines {
  constructor(
    private readonly database: Database,
    private readonly siteChanges: SiteChanges,
  ) {}

  async page(
    { statement, order }: Selection,
    site: string,
    whose: string,
    query: TimelineQuery,
  ): Promise<Page<Entry>> {
    const wanted = `FROM (${statement}) AS timeline WHERE at >= $3 AND at < $4 AND ($5::text IS NULL OR type = $5)`;
    const parameters = [site, whose, ...boundsOf(query), query.type];
    const [count] = await this.database.query<{ total: number }>(
      `SELECT count(*)::integer AS total ${wanted}`,
      parameters,
    );
    // A site's events each hold its whole policy, and are read one at a time.
    const rows = await this.database.query<Row>(
      `SELECT id, CASE WHEN events.type <> 'site.configured' THEN event END AS event, personal
       FROM unnest(ARRAY(SELECT event_id ${wanted} ORDER BY ${order} LIMIT $6 OFFSET $7)) WITH ORDINALITY AS page (id, nth)
       JOIN events USING (id) ORDER BY nth`,
      [...parameters, query.page_size, offsetOf(query)],
    );
    const entries: Entry[] = [];
    for (const row of rows) entries.push(await this.entryOf(row, site));
    return pageOf(query, entries, count?.total ?? 0);
  }

  private async entryOf({ id, event, personal }: Row, site: string): Promise<Entry> {
    if (!event) return this.siteChanges.entryOf(id);
    const shown = disclosed({ ...event, data: { ...event.data, personal } }, site);
    return { ...shown, summary: summaryOf(shown) };
  }
}
