import { Answers, IdParam, pageSchema, Summary, type Page } from '@moderato/http';
import { Access, CurrentSite, type Site } from '@moderato/tenancy';
import { Controller, Get, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { caseView, type CaseView } from '../cases/case-view';
import { Queue, QueueQuery } from './queue';

@ApiTags('Moderation')
@Access(['operator'])
@Controller('api/v1/admin/comments')
export class QueueController {
  constructor(private readonly queue: Queue) {}

  @Get()
  @Summary(
    "List a site's decided comments",
    '`status=held` is the queue. A comment joins the list with its verdict.',
  )
  @Answers(200, pageSchema(caseView), 'Newest first.')
  listCases(@CurrentSite() site: Site, @Query() query: QueueQuery): Promise<Page<CaseView>> {
    return this.queue.list(site.slug, query);
  }

  @Get(':id')
  @Summary('Fetch a comment as a moderator sees it')
  @Answers(200, caseView, 'The comment, its author and its latest decision.')
  getCase(@CurrentSite() site: Site, @IdParam('comment') id: string): Promise<CaseView> {
    return this.queue.get(site.slug, id);
  }
}
