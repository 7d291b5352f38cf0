import type { Actor } from '@moderato/events';
import { Answers, IdParam, PageQuery, pageSchema, Refuses, Summary, type Page } from '@moderato/http';
import {
  Access,
  ADMINS,
  CurrentActor,
  CurrentSite,
  STAFF,
  TakesActingUser,
  type Site,
} from '@moderato/tenancy';
import { applyDecorators, Body, Controller, Get, Put, Query, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { PARTICIPATION_REFUSALS } from '../commenters/refusals';
import { ActingSender, CurrentSender, PrefersAsync, type Sender } from '../commenters/sender';
import { CommentStore } from '../comments/comment-store';
import { commentView, viewFor, type CommentView } from '../comments/comment-views';
import { Editing } from './editing';
import { EditedComment, RewrittenComment } from './editing.dto';
import { Revisions, revisionView, type RevisionView } from './revisions';

function AnswersWithVerdict(): MethodDecorator {
  return applyDecorators(
    PrefersAsync(),
    Answers(200, commentView, 'Stored and decided, or the text is the same as before.'),
    Answers(202, commentView, 'Stored, and still `pending`.'),
    Refuses({ 409: '`comment_pending`; `not_editable` if it is hidden, rejected or deleted.' }),
  );
}

@ApiTags('Comments')
@Controller('api/v1')
export class EditingController {
  constructor(
    private readonly editing: Editing,
    private readonly comments: CommentStore,
    private readonly revisions: Revisions,
  ) {}

  @Put('comments/:id')
  @Summary('Edit a comment, and get the new verdict', 'For its author, or a commenter whose role is `admin`.')
  @TakesActingUser()
  @AnswersWithVerdict()
  @Refuses({
    ...PARTICIPATION_REFUSALS,
    403: `\`forbidden\`; \`comments_closed\`; ${PARTICIPATION_REFUSALS[403]}`,
    503: '`overloaded` or `unavailable`, with `Retry-After`.',
  })
  @Access(['site', 'operator', 'visitor'])
  async editComment(
    @IdParam('comment') id: string,
    @Body() body: EditedComment,
    @ActingSender() sender: Sender,
    @CurrentActor() actor: Actor,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<CommentView> {
    const comment = await this.editing.edit(id, body, sender, actor);
    reply.status(comment.status === 'pending' ? 202 : 200);
    return viewFor(sender.caller, sender.commenter?.id ?? null, comment);
  }

  @Put('admin/comments/:id/content')
  @Summary("Edit anyone's comment as an admin")
  @AnswersWithVerdict()
  @Access(ADMINS)
  rewriteComment(
    @IdParam('comment') id: string,
    @Body() body: RewrittenComment,
    @CurrentSender() sender: Sender,
    @CurrentActor() actor: Actor,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<CommentView> {
    return this.editComment(id, body, sender, actor, reply);
  }

  @Get('admin/comments/:id/revisions')
  @Summary("List a comment's earlier revisions")
  @Answers(200, pageSchema(revisionView), 'Newest first. A deleted comment has none.')
  @Access(STAFF)
  async listRevisions(
    @CurrentSite() site: Site,
    @IdParam('comment') id: string,
    @Query() query: PageQuery,
  ): Promise<Page<RevisionView>> {
    return this.revisions.before(await this.comments.get(site.slug, id), query);
  }
}
