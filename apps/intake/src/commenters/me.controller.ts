import { BanList } from '@moderato/ban-list';
import { Database } from '@moderato/database';
import { Answers, Summary, TrustedProxies } from '@moderato/http';
import { isMember } from '@moderato/policy';
import { Access, CurrentCaller, CurrentCommenter, CurrentSite, TakesActingUser } from '@moderato/tenancy';
import type { Caller, Commenter, Site } from '@moderato/tenancy';
import { Controller, Get, Header, Req } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { FastifyRequest } from 'fastify';
import { z } from 'zod';
import { totalsOf } from '../points/ledger';
import { memberView, viewOfMember } from '../points/member-view';

const text = z.string().nullable();

const meView = z.object({
  kind: z.enum(['member', 'anonymous', 'nobody']).describe('`nobody` has no token yet.'),
  user: memberView
    .extend({ name: text, username: text, avatar_url: text, url: text, role: text })
    .extend({
      has_email: z.boolean().describe('Whether the site gave an address, to which a subscription goes.'),
    })
    .nullable()
    .describe("A member's profile and points."),
  ban: z
    .object({ reason: z.string(), until: z.iso.datetime().nullable().describe('Null for good.') })
    .nullable(),
});

type MeView = z.infer<typeof meView>;

@ApiTags('Commenters')
@Controller('api/v1/comments')
export class MeController {
  constructor(
    private readonly database: Database,
    private readonly bans: BanList,
    private readonly proxies: TrustedProxies,
  ) {}

  @Get('me')
  @Header('cache-control', 'no-store')
  @Summary('Describe the commenter who asks')
  @TakesActingUser()
  @Answers(200, meView, 'Who they are, their points, and their ban.')
  @Access(['site', 'visitor'])
  async getCommenter(
    @CurrentSite() { slug }: Site,
    @CurrentCaller() caller: Caller,
    @CurrentCommenter() commenter: Commenter | undefined,
    @Req() request: FastifyRequest,
  ): Promise<MeView> {
    const ip = (caller === 'visitor' && this.proxies.clientAddress(request.raw)) || null;
    const [user, ban] = await Promise.all([
      commenter && isMember(commenter.id) ? this.describe(slug, commenter) : null,
      this.bans.find(
        slug,
        { user_id: commenter?.id ?? null, email: commenter?.email ?? null, ip },
        new Date(),
      ),
    ]);
    return {
      kind: user ? 'member' : commenter ? 'anonymous' : 'nobody',
      user,
      ban: ban && !ban.shadow ? { reason: ban.reason, until: ban.until?.toISOString() ?? null } : null,
    };
  }

  private async describe(site: string, commenter: Commenter): Promise<MeView['user']> {
    const { id, name, username, avatar_url, url, role, email } = commenter;
    return {
      ...viewOfMember(id, await totalsOf(this.database, site, id)),
      name,
      username,
      avatar_url,
      url,
      role,
      has_email: email !== null,
    };
  }
}
