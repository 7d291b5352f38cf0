import type { Actor } from '@moderato/events';
import { Answers, IdParam, Refuses, Summary } from '@moderato/http';
import { Access, CurrentActor, CurrentSite, type Site } from '@moderato/tenancy';
import { Body, Controller, Patch } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { caseView, viewOfCase, type CaseView } from '../cases/case-view';
import { Ruling, Rulings } from './rulings';

@ApiTags('Moderation')
@Access(['operator'])
@Controller('api/v1/admin/comments/:id/status')
export class RulingsController {
  constructor(private readonly rulings: Rulings) {}

  @Patch()
  @Summary("Change a comment's status")
  @Answers(200, caseView, 'The comment after the ruling.')
  @Refuses({ 409: '`stale_revision`, with the current `revision`.' })
  async setCommentStatus(
    @CurrentSite() site: Site,
    @IdParam('comment') id: string,
    @Body() ruling: Ruling,
    @CurrentActor() by: Actor,
  ): Promise<CaseView> {
    return viewOfCase(await this.rulings.rule(site.slug, id, ruling, by));
  }
}
