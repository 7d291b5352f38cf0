import { Answers, IdParam, Refuses, Summary, TextField } from '@moderato/http';
import { Access, TakesActingUser } from '@moderato/tenancy';
import { Body, Controller, Post } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { z } from 'zod';
import { ByAuthor } from '../commenters/author.dto';
import { newcomerView, Participation } from '../commenters/participation';
import { PARTICIPATION_REFUSALS } from '../commenters/refusals';
import { given } from '../commenters/person';
import { ActingSender, type Sender } from '../commenters/sender';
import { CommentStore } from '../comments/comment-store';
import { Reports } from './reports';

const filedView = z.object({ id: z.uuid(), comment_id: z.uuid(), ...newcomerView.shape });

class NewReport extends ByAuthor {
  @TextField({ max: 255, optional: true, blank: true, example: 'Spam', description: 'For the moderators.' })
  reason?: string | null;
}

@ApiTags('Reactions and reports')
@Controller('api/v1/comments')
export class ReportsController {
  constructor(
    private readonly participation: Participation,
    private readonly comments: CommentStore,
    private readonly reports: Reports,
  ) {}

  @Post(':id/report')
  @Summary('Report a visible comment to the moderators')
  @TakesActingUser()
  @Answers(201, filedView, 'Filed.')
  @Refuses({ ...PARTICIPATION_REFUSALS, 409: '`already_reported`' })
  @Access(['site', 'visitor'])
  async reportComment(
    @IdParam('comment') comment_id: string,
    @Body() { author, reason }: NewReport,
    @ActingSender() sender: Sender,
  ): Promise<z.infer<typeof filedView>> {
    const { site } = sender;
    const reporter = await this.participation.admit(author, sender);
    const comment = await this.comments.getVisible(site.slug, comment_id, reporter.author_id);
    const id = await this.participation.limited('reports', site, reporter, () =>
      this.reports.file(comment, reporter, given(reason)),
    );
    const token = await this.participation.tokenFor(site, reporter.isNewcomer ? reporter.author_id : null);
    return { id, comment_id, ...token };
  }
}
