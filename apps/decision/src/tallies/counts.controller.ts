import { Database } from '@moderato/database';
import { Answers, Summary } from '@moderato/http';
import { Access, CurrentSlugs, STAFF } from '@moderato/tenancy';
import { Controller, Get } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { z } from 'zod';
import { countByStatus, statusCounts, sumOf } from './status-counts';
import { Tallies } from './tallies';

const countsView = statusCounts.extend({
  reported: z.int().describe('With an open report, whatever their status.'),
  oldest_held_at: z.iso.datetime().nullable().describe('Since when the longest-waiting one has been held.'),
  oldest_held_seconds: z.int().nullable(),
});

@ApiTags('Moderation')
@Access(STAFF, { orAllSites: true })
@Controller('api/v1/admin/comments/counts')
export class CountsController {
  constructor(
    private readonly database: Database,
    private readonly tallies: Tallies,
  ) {}

  @Get()
  @Summary("Count the comments in each of the queue's tabs")
  @Answers(200, countsView, 'Exact, and cheap enough to ask every second.')
  async countCases(@CurrentSlugs() slugs: string[]): Promise<z.infer<typeof countsView>> {
    const [slices, [oldest]] = await Promise.all([
      this.tallies.slicesOf(slugs),
      this.database.query<{ at: Date | null }>(
        `SELECT min((SELECT min(decided_at) FROM cases WHERE site = slug AND status = 'held')) AS at
         FROM unnest($1::text[]) AS slug`,
        [slugs],
      ),
    ]);
    const at = oldest?.at ?? null;
    return {
      ...countByStatus(slices),
      reported: sumOf(slices.filter(({ reports }) => reports > 0)),
      oldest_held_at: at?.toISOString() ?? null,
      oldest_held_seconds: at && Math.max(0, Math.floor((Date.now() - at.getTime()) / 1000)),
    };
  }
}
