import type { Actor } from '@moderato/events';
import { Answers, IdParam, pageOf, pageSchema, Summary, type Page } from '@moderato/http';
import { Access, CurrentActor, CurrentSite, type Site } from '@moderato/tenancy';
import { Body, Controller, Get, HttpCode, Post, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { BanQuery, banView, NewBan, viewOfBan, type BanView } from './ban.dto';
import { Bans } from './bans';

@ApiTags('Bans')
@Access(['operator'])
@Controller('api/v1/admin/comments')
export class BansController {
  constructor(private readonly bans: Bans) {}

  @Post('ban')
  @Summary('Ban a user from a site')
  @Answers(201, banView, 'The ban, which holds within a second.')
  async banUser(@CurrentSite() site: Site, @Body() ban: NewBan, @CurrentActor() by: Actor): Promise<BanView> {
    return viewOfBan(await this.bans.create(site.slug, ban, by));
  }

  @Get('bans')
  @Summary("List a site's bans")
  @Answers(200, pageSchema(banView), 'Newest first.')
  async listBans(@CurrentSite() site: Site, @Query() query: BanQuery): Promise<Page<BanView>> {
    const [bans, total] = await this.bans.list(site.slug, query);
    return pageOf(query, bans.map(viewOfBan), total);
  }

  @Post('bans/:id/lift')
  @HttpCode(200)
  @Summary('End a ban now')
  @Answers(200, banView, 'The ban, ended.')
  async liftBan(
    @CurrentSite() site: Site,
    @IdParam('ban') id: string,
    @CurrentActor() by: Actor,
  ): Promise<BanView> {
    return viewOfBan(await this.bans.lift(site.slug, id, by));
  }
}
