import { Database } from '@moderato/database';
import { Answers, Summary } from '@moderato/http';
import { Access, CurrentSlugs, STAFF } from '@moderato/tenancy';
import { Controller, Get } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { z } from 'zod';

/** Where each span of waiting starts: at once, 15 minutes, an hour, six hours, a day and a week. */
const STARTS = [0, 900, 3600, 21_600, 86_400, 604_800];

const waitsView = z.object({
  items: z.array(z.object({ from_seconds: z.int(), to_seconds: z.int().nullable(), count: z.int() })),
});

@ApiTags('Moderation')
@Access(STAFF, { orAllSites: true })
@Controller('api/v1/admin/comments/waits')
export class WaitsController {
  constructor(private readonly database: Database) {}

  @Get()
  @Summary('Count the held comments by how long they have waited')
  @Answers(200, waitsView, 'The shortest waits first. The last span has no end.')
  async countWaits(@CurrentSlugs() slugs: string[]): Promise<z.infer<typeof waitsView>> {
    const counted = await this.database.query<{ span: number; count: number }>(
      `SELECT width_bucket(date_part('epoch', now() - decided_at), $2::float8[]) AS span, count(*)::integer
       FROM cases WHERE site = ANY ($1) AND status = 'held' GROUP BY span`,
      [slugs, STARTS.slice(1)],
    );
    const items = STARTS.map((from_seconds, at) => ({
      from_seconds,
      to_seconds: STARTS[at + 1] ?? null,
      count: counted.find(({ span }) => span === at)?.count ?? 0,
    }));
    return { items };
  }
}
