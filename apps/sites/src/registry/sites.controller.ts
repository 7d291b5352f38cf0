import type { Actor } from '@moderato/events';
import { Answers, PageQuery, pageSchema, Refuses, Summary, type Page } from '@moderato/http';
import { Access, CurrentActor } from '@moderato/tenancy';
import { Body, Controller, Get, Param, Post, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { SiteRegistry } from './site-registry';
import {
  createdSiteView,
  NewSite,
  siteView,
  viewOfSite,
  type CreatedSiteView,
  type SiteView,
} from './site.dto';

@ApiTags('Sites')
@Access(['operator'], { perSite: false })
@Controller('api/v1/admin/sites')
export class SitesController {
  constructor(private readonly registry: SiteRegistry) {}

  @Post()
  @Summary('Create a site')
  @Answers(201, createdSiteView, 'The site, and its keys. They are not shown again.')
  @Refuses({ 409: '`site_exists`' })
  createSite(@Body() site: NewSite, @CurrentActor() by: Actor): Promise<CreatedSiteView> {
    return this.registry.create(site, by);
  }

  @Get()
  @Summary('List the sites')
  @Answers(200, pageSchema(siteView), 'By slug.')
  listSites(@Query() query: PageQuery): Promise<Page<SiteView>> {
    return this.registry.list(query);
  }

  @Get(':slug')
  @Summary('Fetch a site')
  @Answers(200, siteView, 'The site.')
  async getSite(@Param('slug') slug: string): Promise<SiteView> {
    return viewOfSite(await this.registry.get(slug));
  }
}
