import { Database } from '@moderato/database';
import type { Actor } from '@moderato/events';
import {
  Answers,
  IdParam,
  offsetOf,
  pageOf,
  PageQuery,
  pageSchema,
  Summary,
  type Page,
} from '@moderato/http';
import { Access, CurrentActor, CurrentSite, MODERATORS, STAFF, type Site } from '@moderato/tenancy';
import { Body, Controller, Get, HttpCode, Post, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { z } from 'zod';
import { caseView, viewOfCase, type CaseView } from '../cases/case-view';
import { Queue } from '../queue/queue';
import { RefusesConflicts, Terms } from '../rulings/rulings.dto';
import { Rulings } from '../rulings/rulings';

const reportView = z.object({
  id: z.uuid(),
  reporter_id: z.string(),
  is_trusted: z.boolean().describe('Whether it counts towards a hold.'),
  revision: z.int().describe('The one that the reporter read.'),
  reason: z.string().nullable(),
  created_at: z.iso.datetime(),
});

type ReportView = z.infer<typeof reportView>;

@ApiTags('Moderation')
@Controller('api/v1/admin/comments/:id/reports')
export class ReportsController {
  constructor(
    private readonly database: Database,
    private readonly queue: Queue,
    private readonly rulings: Rulings,
  ) {}

  @Get()
  @Access(STAFF)
  @Summary("List a comment's open reports")
  @Answers(200, pageSchema(reportView), 'Newest first.')
  async listOpenReports(
    @CurrentSite() site: Site,
    @IdParam('comment') id: string,
    @Query() query: PageQuery,
  ): Promise<Page<ReportView>> {
    const { reports: total } = await this.queue.get(site.slug, id);
    const rows = await this.database.query<Omit<ReportView, 'created_at'> & { reported_at: Date }>(
      `SELECT report_id AS id, reporter_id, is_trusted, revision, reason, reported_at FROM reports
       WHERE comment_id = $1 AND state = 'open' ORDER BY reported_at DESC, report_id LIMIT $2 OFFSET $3`,
      [id, query.page_size, offsetOf(query)],
    );
    const items = rows.map(({ reported_at, ...row }) => ({ ...row, created_at: reported_at.toISOString() }));
    return pageOf(query, items, total);
  }

  @Post('dismiss')
  @HttpCode(200)
  @Access(MODERATORS)
  @Summary("Dismiss a comment's open reports", 'It ends their hold, and no report holds this revision again.')
  @Answers(200, caseView, 'The comment afterwards.')
  @RefusesConflicts()
  async dismissReports(
    @CurrentSite() site: Site,
    @IdParam('comment') id: string,
    @Body() terms: Terms,
    @CurrentActor() by: Actor,
  ): Promise<CaseView> {
    return viewOfCase(await this.rulings.act({ site: site.slug, id }, 'dismiss', terms, by));
  }
}
