import { Answers, Refuses, Summary, TrustedProxies } from '@moderato/http';
import { pageOf, PageQuery, pageSchema, type Page } from '@moderato/http';
import { Access, AnonymousTokens, CurrentCaller, CurrentCommenter, CurrentSite } from '@moderato/tenancy';
import { requireAllowedOrigin, TakesActingUser } from '@moderato/tenancy';
import type { AuthorizedRequest, Caller, Commenter, Site } from '@moderato/tenancy';
import { Body, Controller, Get, Header, Post, Query, Req } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { FastifyRequest } from 'fastify';
import { z } from 'zod';
import { ownAppealView, ownViewOf, type OwnAppealView } from './appeal-views';
import { NewAppeal } from './appeal.dto';
import { Appeals } from './appeals';
import { admitGuest, appellantOf } from './appellant';
import { Filing } from './filing';
import { Grounds } from './grounds';

const filedView = ownAppealView.extend({
  commenter_token: z.string().optional().describe('For a guest, who needs it to read the outcome.'),
});

const banNotice = z.object({
  ban: z
    .object({ reason: z.string(), until: z.iso.datetime().nullable() })
    .nullable()
    .describe('What keeps them from commenting now.'),
});

@ApiTags('Appeals')
@Access(['site', 'visitor'])
@Controller('api/v1/comments/unban-request')
export class OwnAppealsController {
  constructor(
    private readonly appeals: Appeals,
    private readonly filing: Filing,
    private readonly grounds: Grounds,
    private readonly tokens: AnonymousTokens,
    private readonly proxies: TrustedProxies,
  ) {}

  @Post()
  @Header('cache-control', 'no-store')
  @Summary('Appeal against a ban or a take-down')
  @Answers(201, filedView, 'The appeal, pending.')
  @Refuses({ 409: '`nothing_to_appeal` or `appeal_pending`.', 429: 'Too many appeals; see `Retry-After`.' })
  async fileAppeal(
    @CurrentSite() site: Site,
    @CurrentCaller() caller: Caller,
    @CurrentCommenter() commenter: Commenter | undefined,
    @Body() body: NewAppeal,
    @Req() request: AuthorizedRequest,
  ): Promise<z.infer<typeof filedView>> {
    if (caller === 'visitor') requireAllowedOrigin(site, request);
    const appellant = appellantOf({ caller, commenter, author: body.author }, request, this.proxies);
    if (!commenter) admitGuest(site, caller, appellant);
    const appeal = await this.filing.file(site, appellant, body);
    if (commenter) return ownViewOf(appeal);
    return { ...ownViewOf(appeal), commenter_token: await this.tokens.tokenFor(site.slug, appeal.user_id) };
  }

  @Get()
  @Header('cache-control', 'no-store')
  @TakesActingUser()
  @Summary("Read one's own appeals, and the ban that holds")
  @Answers(
    200,
    pageSchema(ownAppealView).and(banNotice),
    'Newest first. Without a token or a `user_id` there are none.',
  )
  async listOwnAppeals(
    @CurrentSite() { slug }: Site,
    @CurrentCaller() caller: Caller,
    @CurrentCommenter() commenter: Commenter | undefined,
    @Query() page: PageQuery,
    @Req() request: FastifyRequest,
  ): Promise<Page<OwnAppealView> & z.infer<typeof banNotice>> {
    const [appeals, total] = commenter
      ? await this.appeals.list([slug], page, { user_id: commenter.id })
      : [[], 0];
    const { bans } = await this.grounds.bansAgainst(
      slug,
      appellantOf({ caller, commenter }, request, this.proxies),
    );
    const [ban = null] = bans.map(({ reason, until }) => ({ reason, until: until?.toISOString() ?? null }));
    return { ...pageOf(page, appeals.map(ownViewOf), total), ban };
  }
}
