import { Database } from '@moderato/database';
import { Answers, IdParam, notFound, Summary } from '@moderato/http';
import { Access, CurrentSite, type Site } from '@moderato/tenancy';
import { Controller, Get } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { z } from 'zod';

const archivedEvent = z.looseObject({
  id: z.uuid(),
  type: z.string(),
  source: z.string(),
  time: z.iso.datetime(),
  data: z.record(z.string(), z.unknown()),
});

const timelineView = z.object({ items: z.array(archivedEvent), total: z.int() });

type ArchivedEvent = z.infer<typeof archivedEvent>;

@ApiTags('Audit')
@Access(['operator'])
@Controller('api/v1/admin/comments/:id/timeline')
export class TimelineController {
  constructor(private readonly database: Database) {}

  @Get()
  @Summary("Fetch a comment's timeline")
  @Answers(200, timelineView, 'Its CloudEvents, in the order that they happened.')
  async getTimeline(
    @CurrentSite() site: Site,
    @IdParam('comment') id: string,
  ): Promise<z.infer<typeof timelineView>> {
    // Topics reach the archive in any order, and the services' clocks differ.
    const rows = await this.database.query<{ event: ArchivedEvent; personal: unknown }>(
      `SELECT event, personal FROM events WHERE subject = $1 AND site = $2 AND type LIKE 'comment.%'
       ORDER BY (event #>> '{data,revision}')::numeric, (event #>> '{data,sequence}')::numeric, position`,
      [id, site.slug],
    );
    if (rows.length === 0) throw notFound('comment in the archive');
    const items = rows.map(({ event, personal }) => ({ ...event, data: { ...event.data, personal } }));
    return { items, total: items.length };
  }
}
