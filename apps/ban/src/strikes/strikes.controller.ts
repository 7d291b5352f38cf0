import { Database } from '@moderato/database';
import { actorSchema } from '@moderato/events';
import { Answers, offsetOf, pageOf, PageQuery, pageSchema, Summary } from '@moderato/http';
import { Access, CurrentSite, STAFF, type Site } from '@moderato/tenancy';
import { Controller, Get, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { z } from 'zod';
import { UserIdField } from '../fields';
import { countingSince, hoursOfNextBan, type Strike } from './strike';

class StrikeQuery extends PageQuery {
  @UserIdField({ example: 'u1' })
  user_id!: string;
}

const strikeView = z.object({
  comment_id: z.uuid(),
  status: z.string().describe('`spam` or `hidden`.'),
  state: z.enum(['counting', 'spent', 'expired']),
  ban_id: z.uuid().nullable().describe('The ban that spent it.'),
  created_at: z.iso.datetime(),
  created_by: actorSchema,
});

const outlook = z.object({
  counting: z.int().describe('Strikes towards their next ban.'),
  ban_after: z.int().nullable().describe("The policy's; null if strikes bring no bans."),
  next_ban_hours: z.int().nullable(),
});

@ApiTags('Bans')
@Controller('api/v1/admin/comments/strikes')
export class StrikesController {
  constructor(private readonly database: Database) {}

  @Get()
  @Access(STAFF)
  @Summary("List a person's strikes")
  @Answers(200, pageSchema(strikeView).and(outlook), 'Newest first, without the withdrawn ones.')
  async listStrikes(@CurrentSite() { slug, policy }: Site, @Query() query: StrikeQuery) {
    const since = countingSince(policy.strikes, new Date());
    const strikes = await this.database.query<Strike>(
      'SELECT * FROM strikes WHERE site = $1 AND user_id = $2 ORDER BY struck_at DESC, comment_id LIMIT $3 OFFSET $4',
      [slug, query.user_id, query.page_size, offsetOf(query)],
    );
    const [{ total, counting, bans } = { total: 0, counting: 0, bans: 0 }] = await this.database.query<
      Record<'total' | 'counting' | 'bans', number>
    >(
      `SELECT count(*)::integer AS total,
         count(*) FILTER (WHERE ban_id IS NULL AND struck_at > $3)::integer AS counting,
         (SELECT count(*)::integer FROM bans
          WHERE site = $1 AND user_id = $2 AND strikes_needed IS NOT NULL AND NOT unfounded) AS bans
       FROM strikes WHERE site = $1 AND user_id = $2`,
      [slug, query.user_id, since],
    );
    const { ban_after } = policy.strikes;
    const items = strikes.map((strike) => viewOfStrike(strike, since));
    const next_ban_hours = ban_after === null ? null : hoursOfNextBan(policy.strikes, bans);
    return { ...pageOf(query, items, total), counting, ban_after, next_ban_hours };
  }
}

function viewOfStrike(strike: Strike, since: Date): z.infer<typeof strikeView> {
  const { comment_id, status, ban_id, struck_at, struck_by } = strike;
  const unspent = struck_at > since ? 'counting' : 'expired';
  const state = ban_id === null ? unspent : 'spent';
  return { comment_id, status, state, ban_id, created_at: struck_at.toISOString(), created_by: struck_by };
}
