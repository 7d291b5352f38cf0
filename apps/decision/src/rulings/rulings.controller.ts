import type { Actor } from '@moderato/events';
import { Answers, IdParam, Summary } from '@moderato/http';
import { Access, CurrentActor, CurrentSite, MODERATORS, type Site } from '@moderato/tenancy';
import { Body, Controller, HttpCode, Patch, Post } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { caseView, viewOfCase, type CaseView } from '../cases/case-view';
import { Rulings } from './rulings';
import { RefusesConflicts, Ruling, Terms } from './rulings.dto';

@ApiTags('Moderation')
@Access(MODERATORS)
@Controller('api/v1/admin/comments/:id')
export class RulingsController {
  constructor(private readonly rulings: Rulings) {}

  @Patch('status')
  @Summary(
    "Change a comment's status",
    '`visible` dismisses its open reports; `spam` and `hidden` uphold them.',
  )
  @Answers(200, caseView, 'The comment after the ruling.')
  @RefusesConflicts()
  async setCommentStatus(
    @CurrentSite() site: Site,
    @IdParam('comment') id: string,
    @Body() ruling: Ruling,
    @CurrentActor() by: Actor,
  ): Promise<CaseView> {
    return viewOfCase(await this.rulings.rule(site.slug, id, ruling, by));
  }

  @Post('undo')
  @HttpCode(200)
  @Summary("Undo a comment's last ruling", 'A new ruling, which restores the state before it.')
  @Answers(200, caseView, 'The comment afterwards.')
  @RefusesConflicts('`nothing_to_undo`')
  async undoRuling(
    @CurrentSite() site: Site,
    @IdParam('comment') id: string,
    @Body() terms: Terms,
    @CurrentActor() by: Actor,
  ): Promise<CaseView> {
    return viewOfCase(await this.rulings.act({ site: site.slug, id }, 'undo', terms, by));
  }
}
