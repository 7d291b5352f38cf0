import { Database } from '@moderato/database';
import { evidenceSchema } from '@moderato/events';
import { Answers, IdParam, notFound, Summary } from '@moderato/http';
import { filterReportSchema } from '@moderato/policy';
import { Access, CurrentSite, STAFF, type Site } from '@moderato/tenancy';
import { Controller, Get } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { z } from 'zod';

const scoringView = z.object({
  comment_id: z.uuid(),
  revision: z.int(),
  policy_version: z.int(),
  reports: z.array(filterReportSchema),
  evidence: z.array(evidenceSchema),
  worker: z.string(),
  scored_at: z.iso.datetime(),
});

type ScoringView = z.infer<typeof scoringView>;

@ApiTags('Moderation')
@Access(STAFF)
@Controller('api/v1/admin/comments/:id/filter-reports')
export class ReportsController {
  constructor(private readonly database: Database) {}

  @Get()
  @Summary('Fetch what each filter found in a comment')
  @Answers(200, scoringView, "The reports on the comment's latest revision, in the chain's order.")
  async getFilterReports(@CurrentSite() site: Site, @IdParam('comment') id: string): Promise<ScoringView> {
    const [scoring] = await this.database.query<Omit<ScoringView, 'scored_at'> & { scored_at: Date }>(
      `SELECT comment_id, revision, policy_version, reports, evidence, worker, scored_at FROM scorings
       WHERE site = $1 AND comment_id = $2 ORDER BY revision DESC LIMIT 1`,
      [site.slug, id],
    );
    if (!scoring) throw notFound('scored comment');
    return { ...scoring, scored_at: scoring.scored_at.toISOString() };
  }
}
