import type { Actor } from '@moderato/events';
import { Answers, Summary } from '@moderato/http';
import { Access, ADMINS, CurrentActor, CurrentSite, type Site } from '@moderato/tenancy';
import { Body, Controller, HttpCode, Post } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { PurgeRequest, purgeView, type PurgeView } from './purge.dto';
import { Purger } from './purger';

@ApiTags('Moderation')
@Access(ADMINS)
@Controller('api/v1/admin/comments/purge')
export class PurgeController {
  constructor(private readonly purger: Purger) {}

  @Post()
  @HttpCode(200)
  @Summary('Delete old comments that are not public', 'For good, in every service; up to 500 a call.')
  @Answers(200, purgeView, 'What was deleted.')
  purgeComments(
    @CurrentSite() site: Site,
    @Body() request: PurgeRequest,
    @CurrentActor() by: Actor,
  ): Promise<PurgeView> {
    return this.purger.purge(site.slug, request, by);
  }

  @Post('dry-run')
  @HttpCode(200)
  @Summary('List what a purge would delete')
  @Answers(200, purgeView, 'Up to 500 a call.')
  previewPurge(@CurrentSite() site: Site, @Body() request: PurgeRequest): Promise<PurgeView> {
    return this.purger.preview(site.slug, request);
  }
}
