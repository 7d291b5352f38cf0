import type { Actor } from '@moderato/events';
import { Answers, BooleanField, IdParam, IntegerField, Refuses, Summary } from '@moderato/http';
import { Access, CurrentActor, CurrentSite, MODERATORS, type Site } from '@moderato/tenancy';
import { Body, Controller, Delete, Put } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { CaseFile } from '../cases/case-file';
import { caseView, viewOfCase, type CaseView } from '../cases/case-view';
import { Cases } from '../cases/cases';
import { othersClaim, refuseClaimed } from './claim';

const DEFAULT_SECONDS = 120;

class ClaimRequest {
  @IntegerField({ min: 1, max: 900, optional: true, example: DEFAULT_SECONDS, description: 'Default 120.' })
  seconds?: number | null;

  @BooleanField({ optional: true, example: false, description: "Take over a colleague's claim." })
  force?: boolean | null;
}

@ApiTags('Moderation')
@Access(MODERATORS)
@Controller('api/v1/admin/comments/:id/claim')
export class ClaimsController {
  constructor(private readonly cases: Cases) {}

  @Put()
  @Summary('Claim a comment, or renew your claim', 'It ends with a ruling, or when its time is up.')
  @Answers(200, caseView, 'The comment as it is now, with your claim.')
  @Refuses({ 409: '`claimed`, with the `claim`; `comment_deleted`.' })
  async claimCase(
    @CurrentSite() site: Site,
    @IdParam('comment') id: string,
    @Body() { seconds, force }: ClaimRequest,
    @CurrentActor() by: Actor,
  ): Promise<CaseView> {
    const expires_at = new Date(Date.now() + (seconds ?? DEFAULT_SECONDS) * 1000).toISOString();
    const claimed = await this.cases.changeOne({ site: site.slug, id }, (file: CaseFile) => {
      file.refuseUnlessOpen();
      if (!force) refuseClaimed(file.state, by);
      file.amend({ claim: { by, expires_at } });
    });
    return viewOfCase(claimed);
  }

  @Delete()
  @Summary('Release your claim on a comment', "A colleague's claim stays.")
  @Answers(200, caseView, 'The comment as it is now.')
  async releaseCase(
    @CurrentSite() site: Site,
    @IdParam('comment') id: string,
    @CurrentActor() by: Actor,
  ): Promise<CaseView> {
    const released = await this.cases.changeOne({ site: site.slug, id }, (file) => {
      if (file.state.claim && !othersClaim(file.state, by)) file.amend({ claim: undefined });
    });
    return viewOfCase(released);
  }
}
