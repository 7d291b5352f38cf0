import { Database } from '@moderato/database';
import type { DomainEvent } from '@moderato/events';
import { Controller } from '@nestjs/common';
import { EventPattern, Payload } from '@nestjs/microservices';
import { VerdictWaits } from '../verdicts/verdict-waits';

@Controller()
export class PurgesConsumer {
  constructor(
    private readonly database: Database,
    private readonly waits: VerdictWaits,
  ) {}

  @EventPattern('comment.purged')
  async onPurged(@Payload() events: DomainEvent<'comment.purged'>[]): Promise<void> {
    const purges = events.map(({ site, data }) => ({ site, id: data.comment_id, revision: data.revision }));
    const ids = purges.map(({ id }) => id);
    await this.database.query(
      `DELETE FROM comments USING json_populate_recordset(NULL::comments, $1) AS purge
       WHERE comments.id = ANY ($2) AND comments.id = purge.id AND comments.site = purge.site
         AND comments.revision <= purge.revision`,
      [JSON.stringify(purges), ids],
    );
    this.waits.forget(ids);
  }
}
