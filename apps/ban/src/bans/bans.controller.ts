import { Database } from '@moderato/database';
import { ALL_SITES, type Actor } from '@moderato/events';
import { Answers, IdParam, pageOf, pageSchema, Summary, type Page } from '@moderato/http';
import { Access, CurrentActor, CurrentCaller, CurrentSite, CurrentSlugs } from '@moderato/tenancy';
import { MODERATORS, STAFF, type Caller, type Site } from '@moderato/tenancy';
import { Body, Controller, Delete, Get, HttpCode, Post, Query } from '@nestjs/common';
import { ApiNoContentResponse, ApiTags } from '@nestjs/swagger';
import { z } from 'zod';
import { searchBans } from './ban-search';
import { banView, viewOfBan, type BanView } from './ban-view';
import { BanIds, BanQuery, NewBan, NewBans } from './ban.dto';
import type { BanEntity } from './ban.entity';
import { Bans } from './bans';
import { subjectsOf } from './subjects';

const ACROSS_SITES = 'With `?site=*`, the operator bans on every site.';
const bansView = z.object({ items: z.array(banView), total: z.int() });
type BansView = z.infer<typeof bansView>;

@ApiTags('Bans')
@Controller('api/v1/admin/comments')
export class BansController {
  constructor(
    private readonly bans: Bans,
    private readonly database: Database,
  ) {}

  @Post('ban')
  @Access(MODERATORS, { orAllSites: true })
  @Summary('Ban a user, an e-mail address or a network', ACROSS_SITES)
  @Answers(201, banView, 'The ban, which holds within a second.')
  async banUser(
    @CurrentSite() site: Site | undefined,
    @Body() ban: NewBan,
    @CurrentActor() by: Actor,
    @CurrentCaller() caller: Caller,
  ): Promise<BanView | undefined> {
    const subjects = subjectsOf([ban], () => '');
    return viewOfBans(await this.bans.create(site?.slug ?? ALL_SITES, subjects, ban, { by, caller }), caller)
      .items[0];
  }

  @Post('bans')
  @Access(MODERATORS, { orAllSites: true })
  @Summary('Ban many at once, all or none', ACROSS_SITES)
  @Answers(201, bansView, 'One ban for each different subject, in the order given.')
  async banInBulk(
    @CurrentSite() site: Site | undefined,
    @Body() bans: NewBans,
    @CurrentActor() by: Actor,
    @CurrentCaller() caller: Caller,
  ): Promise<BansView> {
    const subjects = subjectsOf(bans.subjects, (index) => `/subjects/${index}`);
    return viewOfBans(
      await this.bans.create(site?.slug ?? ALL_SITES, subjects, bans, { by, caller }),
      caller,
    );
  }

  @Get('bans')
  @Access(STAFF, { orAllSites: true })
  @Summary("List a site's bans, with those across sites")
  @Answers(200, pageSchema(banView), 'Newest first.')
  async listBans(
    @CurrentSlugs() slugs: string[],
    @Query() query: BanQuery,
    @CurrentCaller() caller: Caller,
  ): Promise<Page<BanView>> {
    const [bans, total] = await searchBans(this.database, slugs, query);
    return pageOf(query, viewOfBans(bans, caller).items, total);
  }

  @Get('bans/:id')
  @Access(STAFF, { orAllSites: true })
  @Summary('Read a ban')
  @Answers(200, banView, 'The ban.')
  async getBan(
    @CurrentSlugs() slugs: string[],
    @IdParam('ban') id: string,
    @CurrentCaller() caller: Caller,
  ): Promise<BanView> {
    return viewOfBan(await this.bans.get(slugs, id), caller);
  }

  @Post('bans/:id/lift')
  @HttpCode(200)
  @Access(MODERATORS, { orAllSites: true })
  @Summary('End a ban now')
  @Answers(200, banView, 'The ban, ended.')
  async liftBan(
    @CurrentSlugs() slugs: string[],
    @IdParam('ban') id: string,
    @CurrentActor() by: Actor,
    @CurrentCaller() caller: Caller,
  ): Promise<BanView | undefined> {
    return viewOfBans(await this.bans.lift(slugs, [id], { by, caller }), caller).items[0];
  }

  @Post('bans/lift')
  @HttpCode(200)
  @Access(MODERATORS, { orAllSites: true })
  @Summary('End many bans now, all or none')
  @Answers(200, bansView, 'The bans, ended.')
  async liftBansInBulk(
    @CurrentSlugs() slugs: string[],
    @Body() { ids }: BanIds,
    @CurrentActor() by: Actor,
    @CurrentCaller() caller: Caller,
  ): Promise<BansView> {
    return viewOfBans(await this.bans.lift(slugs, ids, { by, caller }), caller);
  }

  @Delete('bans/:id')
  @HttpCode(204)
  @Access(MODERATORS, { orAllSites: true })
  @Summary('Delete a ban', "It ends, and leaves the person's history. The archive keeps its events.")
  @ApiNoContentResponse({ description: 'Deleted.' })
  deleteBan(
    @CurrentSlugs() slugs: string[],
    @IdParam('ban') id: string,
    @CurrentActor() by: Actor,
    @CurrentCaller() caller: Caller,
  ): Promise<void> {
    return this.bans.delete(slugs, id, { by, caller });
  }
}

function viewOfBans(bans: BanEntity[], caller: Caller): BansView {
  return { items: bans.map((ban) => viewOfBan(ban, caller)), total: bans.length };
}
