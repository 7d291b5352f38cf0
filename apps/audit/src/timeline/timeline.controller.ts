import { ALL_SITES } from '@moderato/events';
import { Answers, IdParam, notFound, Summary, type Page } from '@moderato/http';
import { Access, AUDITORS, CurrentSite, STAFF, type Site } from '@moderato/tenancy';
import { Controller, Get, Param, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { validate as isUuid } from 'uuid';
import { OF_AUTHOR, OF_COMMENT, OF_SITE, OF_STAFF } from './selections';
import { PersonPath, TimelineQuery, timelineView, type Entry } from './timeline.dto';
import { Timelines } from './timelines';

const NEWEST_FIRST = 'CloudEvents, each with a `summary`, newest first.';

@ApiTags('Audit')
@Access(AUDITORS)
@Controller('api/v1/admin')
export class TimelineController {
  constructor(private readonly timelines: Timelines) {}

  @Get('comments/:id/timeline')
  @Access(STAFF)
  @Summary("Fetch a comment's timeline")
  @Answers(200, timelineView, 'Its CloudEvents, each with a `summary`, in the order that they happened.')
  async getTimeline(
    @CurrentSite() { slug }: Site,
    @IdParam('comment') id: string,
    @Query() query: TimelineQuery,
  ): Promise<Page<Entry>> {
    const page = await this.timelines.page(OF_COMMENT, slug, id, query);
    if (page.total === 0 && !(query.from ?? query.to ?? query.type)) throw notFound('comment in the archive');
    return page;
  }

  @Get('audit/timeline')
  @Summary("Fetch a site's timeline", 'Its policy, keys, staff, bans and appeals.')
  @Answers(200, timelineView, NEWEST_FIRST)
  getSiteTimeline(@CurrentSite() { slug }: Site, @Query() query: TimelineQuery): Promise<Page<Entry>> {
    return this.timelines.page(OF_SITE, slug, ALL_SITES, query);
  }

  @Get('audit/timeline/authors/:id')
  @Summary(
    "Fetch an author's timeline",
    'Their comments and what became of them, their reports, bans and appeals.',
  )
  @Answers(200, timelineView, NEWEST_FIRST)
  getAuthorTimeline(
    @CurrentSite() { slug }: Site,
    @Param() { id }: PersonPath,
    @Query() query: TimelineQuery,
  ): Promise<Page<Entry>> {
    return this.timelines.page(OF_AUTHOR, slug, id, query);
  }

  @Get('audit/timeline/staff/:id')
  @Summary(
    "Fetch a staff member's timeline",
    "By their account's id, or by a name that was sent with the operator's token.",
  )
  @Answers(200, timelineView, NEWEST_FIRST)
  getStaffTimeline(
    @CurrentSite() { slug }: Site,
    @Param() { id }: PersonPath,
    @Query() query: TimelineQuery,
  ): Promise<Page<Entry>> {
    return this.timelines.page(OF_STAFF, slug, isUuid(id) ? id.toLowerCase() : `name:${id}`, query);
  }
}
