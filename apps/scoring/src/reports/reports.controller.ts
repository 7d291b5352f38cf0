import { Database } from '@moderato/database';
import { evidenceSchema } from '@moderato/events';
import { Answers, IdParam, IntegerField, notFound, Summary } from '@moderato/http';
import { filterReportSchema } from '@moderato/policy';
import { Access, CurrentSite, STAFF, type Site } from '@moderato/tenancy';
import { Controller, Get, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { z } from 'zod';

class RevisionQuery {
  @IntegerField({
    min: 1,
    max: 2 ** 31 - 1,
    optional: true,
    inQuery: true,
    description: 'Default: the latest.',
  })
  revision?: number;
}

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
  @Answers(200, scoringView, "The reports on one revision, in the chain's order.")
  async getFilterReports(
    @CurrentSite() site: Site,
    @IdParam('comment') id: string,
    @Query() { revision }: RevisionQuery,
  ): Promise<ScoringView> {
    const [scoring] = await this.database.query<Omit<ScoringView, 'scored_at'> & { scored_at: Date }>(
      `SELECT comment_id, revision, policy_version, reports, evidence, worker, scored_at FROM scorings
       WHERE site = $1 AND comment_id = $2 AND revision = coalesce($3, revision) ORDER BY revision DESC LIMIT 1`,
      [site.slug, id, revision],
    );
    if (!scoring) throw notFound('scored comment');
    return { ...scoring, scored_at: scoring.scored_at.toISOString() };
  }
}
