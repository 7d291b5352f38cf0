import type { Actor } from '@moderato/events';
import { Answers, PageQuery, pageSchema, Refuses, Summary, type Page } from '@moderato/http';
import { Access, ADMINS, CurrentActor, CurrentSession, STAFF, type StaffSession } from '@moderato/tenancy';
import { Body, Controller, Get, Param, Patch, Post, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { SiteRegistry } from './site-registry';
import {
  createdSiteView,
  NewSite,
  SiteFields,
  siteView,
  viewOfSite,
  type CreatedSiteView,
  type SiteView,
} from './site.dto';

@ApiTags('Sites')
@Controller('api/v1/admin/sites')
export class SitesController {
  constructor(private readonly registry: SiteRegistry) {}

  @Post()
  @Access(['operator'], { perSite: false })
  @Summary('Create a site')
  @Answers(201, createdSiteView, 'The site, and its keys. They are not shown again.')
  @Refuses({ 409: '`site_exists`' })
  createSite(@Body() site: NewSite, @CurrentActor() by: Actor): Promise<CreatedSiteView> {
    return this.registry.create(site, by);
  }

  @Get()
  @Access(['operator', 'account'], { perSite: false })
  @Summary('List your sites', 'For the operator, all of them.')
  @Answers(200, pageSchema(siteView), 'By slug.')
  listSites(
    @Query() query: PageQuery,
    @CurrentSession() session: StaffSession | undefined,
  ): Promise<Page<SiteView>> {
    const isLimited = session && !session.account.is_operator;
    return this.registry.list(query, isLimited ? session.account.roles.map(({ site }) => site) : undefined);
  }

  @Get(':slug')
  @Access(STAFF, { siteInPath: true })
  @Summary('Fetch a site')
  @Answers(200, siteView, 'The site.')
  async getSite(@Param('slug') slug: string): Promise<SiteView> {
    return viewOfSite(await this.registry.get(slug));
  }

  @Patch(':slug')
  @Access(ADMINS, { siteInPath: true })
  @Summary("Change a site's name or URL", 'What is left out stays. A `url` of null removes it.')
  @Answers(200, siteView, 'The site.')
  async updateSite(
    @Param('slug') slug: string,
    @Body() fields: SiteFields,
    @CurrentActor() by: Actor,
  ): Promise<SiteView> {
    return viewOfSite(await this.registry.describe(slug, fields, by));
  }
}
