import { Database } from '@moderato/database';
import type { DomainEvent } from '@moderato/events';
import { SiteDirectory } from '@moderato/tenancy';
import { withoutErased } from '@moderato/tombstones';
import { Controller } from '@nestjs/common';
import { EventPattern, Payload } from '@nestjs/microservices';
import { Cases, FOLLOW_UP_LANE } from '../cases/cases';
import { addReport, holdIfReported } from './report-rules';

@Controller()
export class ReportsConsumer {
  constructor(
    private readonly database: Database,
    private readonly directory: SiteDirectory,
    private readonly cases: Cases,
  ) {}

  @EventPattern('comment.reported', FOLLOW_UP_LANE)
  async onReported(@Payload() events: DomainEvent<'comment.reported'>[]): Promise<void> {
    const standing = await withoutErased(this.database, events);
    const tasks = standing.map(
      async ({ site, time, traceparent, data: { comment_id, personal, ...report } }) => {
        const known = await this.directory.site(site);
        const policy = known?.policy ?? (await this.directory.policyAt(site, 1));
        return {
          site,
          id: comment_id,
          traceparent,
          policy,
          report: { ...report, ...personal, reported_at: time },
        };
      },
    );
    await this.cases.change(await Promise.all(tasks), (file, { report, policy }) => {
      if (addReport(file, report)) holdIfReported(file, policy);
    });
  }
}
