import { Answers, IdParam, Summary } from '@moderato/http';
import { Access, CurrentSite, CurrentSlugs, STAFF, type Site } from '@moderato/tenancy';
import { Controller, Get, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { caseView, type CaseView } from '../cases/case-view';
import { Queue } from './queue';
import { QueueQuery, queueView, type QueueView } from './queue.dto';

@ApiTags('Moderation')
@Controller('api/v1/admin/comments')
export class QueueController {
  constructor(private readonly queue: Queue) {}

  @Get()
  @Access(STAFF, { orAllSites: true })
  @Summary('List decided comments', '`status=held` is the queue. A comment joins the list with its verdict.')
  @Answers(200, queueView, 'Those that pass every filter.')
  listCases(@CurrentSlugs() slugs: string[], @Query() query: QueueQuery): Promise<QueueView> {
    return this.queue.list(slugs, query);
  }

  @Get(':id')
  @Access(STAFF)
  @Summary('Fetch a comment as a moderator sees it')
  @Answers(200, caseView, 'The comment, its author and its latest decision.')
  getCase(@CurrentSite() site: Site, @IdParam('comment') id: string): Promise<CaseView> {
    return this.queue.get(site.slug, id);
  }
}
