import { Database } from '@moderato/database';
import { Answers, IntegerField, Summary } from '@moderato/http';
import { DETECTOR_STATUSES } from '@moderato/policy';
import { Access, CurrentSite, STAFF, type Site } from '@moderato/tenancy';
import { Controller, Get, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { z } from 'zod';

class StatisticsQuery {
  @IntegerField({ min: 1, max: 366, optional: true, inQuery: true, description: 'How far back. Default 30.' })
  days = 30;
}

const filterStatistics = z.object({
  filter: z.string(),
  reports: z.int(),
  statuses: z.record(z.enum(DETECTOR_STATUSES), z.int()),
  stopped_chain: z.int(),
  mean_score: z.number().nullable(),
  ruled: z.int().describe('Comments that it answered on, and that a moderator then published or took down.'),
  agreed: z.int(),
  false_alarms: z.int().describe('It objected, and a moderator published.'),
  misses: z.int().describe('It did not object, and a moderator marked spam or hid.'),
  agreement: z.number().nullable().describe('`agreed` divided by `ruled`.'),
});

const statisticsView = z.object({ days: z.int(), items: z.array(filterStatistics) });

const COUNT_BY_STATUS = DETECTOR_STATUSES.map(
  (status) => `'${status}', count(*) FILTER (WHERE status = '${status}')`,
);

const STATISTICS = `
  WITH filed AS (
    SELECT report.*, report.status NOT IN ('failed', 'disabled') AS answered,
           report.status IN ('spam', 'blatant')
             OR report.rules @? '$[*].action ? (@ == "hold" || @ == "spam" || @ == "reject")' AS objected,
           CASE ruled_status WHEN 'visible' THEN false WHEN 'spam' THEN true WHEN 'hidden' THEN true END AS unwanted
    FROM scorings,
         json_to_recordset(reports) AS report (filter text, status text, score float8, stop boolean, rules jsonb)
    WHERE site = $1 AND scored_at > now() - make_interval(days => $2)
  )
  SELECT filter, count(*)::integer AS reports,
         json_build_object(${COUNT_BY_STATUS.join(', ')}) AS statuses,
         count(*) FILTER (WHERE stop)::integer AS stopped_chain,
         avg(score) FILTER (WHERE answered) AS mean_score,
         count(unwanted) FILTER (WHERE answered)::integer AS ruled,
         count(*) FILTER (WHERE answered AND objected = unwanted)::integer AS agreed,
         count(*) FILTER (WHERE answered AND objected AND NOT unwanted)::integer AS false_alarms,
         count(*) FILTER (WHERE answered AND NOT objected AND unwanted)::integer AS misses,
         avg((objected = unwanted)::integer) FILTER (WHERE answered)::float8 AS agreement
  FROM filed GROUP BY filter ORDER BY filter`;

@ApiTags('Policies')
@Access(STAFF)
@Controller('api/v1/admin/filters/statistics')
export class StatisticsController {
  constructor(private readonly database: Database) {}

  @Get()
  @Summary('Count what each filter reported, and how often moderators agreed')
  @Answers(200, statisticsView, 'One item for each filter that has reported.')
  async getFilterStatistics(
    @CurrentSite() site: Site,
    @Query() { days }: StatisticsQuery,
  ): Promise<z.infer<typeof statisticsView>> {
    return { days, items: await this.database.query(STATISTICS, [site.slug, days]) };
  }
}
