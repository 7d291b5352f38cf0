import type { Actor } from '@moderato/events';
import { Answers, IdParam, pageOf, pageSchema, Refuses, Summary, type Page } from '@moderato/http';
import {
  Access,
  CurrentActor,
  CurrentCaller,
  CurrentSlugs,
  MODERATORS,
  STAFF,
  type Caller,
} from '@moderato/tenancy';
import { Body, Controller, Get, HttpCode, Post, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { appealView, type AppealView } from './appeal-views';
import { AppealQuery, Resolution } from './appeal.dto';
import { Appeals } from './appeals';
import { Resolving } from './resolving';

@ApiTags('Appeals')
@Controller('api/v1/admin/comments/unban-requests')
export class AppealsController {
  constructor(
    private readonly appeals: Appeals,
    private readonly resolving: Resolving,
  ) {}

  @Get()
  @Access(STAFF, { orAllSites: true })
  @Summary('List appeals')
  @Answers(200, pageSchema(appealView), "Each with the person's active bans.")
  async listAppeals(
    @CurrentSlugs() slugs: string[],
    @Query() query: AppealQuery,
    @CurrentCaller() caller: Caller,
  ): Promise<Page<AppealView>> {
    const [appeals, total] = await this.appeals.list(slugs, query, query);
    return pageOf(query, await this.appeals.viewsOf(appeals, caller), total);
  }

  @Get(':id')
  @Access(STAFF, { orAllSites: true })
  @Summary('Read an appeal')
  @Answers(200, appealView, 'The appeal.')
  async getAppeal(
    @CurrentSlugs() slugs: string[],
    @IdParam('appeal') id: string,
    @CurrentCaller() caller: Caller,
  ): Promise<AppealView | undefined> {
    return (await this.appeals.viewsOf([await this.appeals.get(slugs, id)], caller))[0];
  }

  @Post(':id/resolve')
  @HttpCode(200)
  @Access(MODERATORS, { orAllSites: true })
  @Summary(
    'Approve or reject an appeal',
    "Approving lifts the person's bans on the site, and restores a comment that was taken down.",
  )
  @Answers(200, appealView, 'The appeal, with the bans that still hold.')
  @Refuses({ 409: '`already_resolved` or `banned_across_sites`.' })
  async resolveAppeal(
    @CurrentSlugs() slugs: string[],
    @IdParam('appeal') id: string,
    @Body() resolution: Resolution,
    @CurrentActor() by: Actor,
    @CurrentCaller() caller: Caller,
  ): Promise<AppealView | undefined> {
    return (await this.appeals.viewsOf([await this.resolving.resolve(slugs, id, resolution, by)], caller))[0];
  }
}
