import { Database } from '@moderato/database';
import { Answers, IdParam, notFound, offsetOf, pageOf, PageQuery, pageSchema } from '@moderato/http';
import { Summary, TextField, type Page } from '@moderato/http';
import { Access, CurrentCaller, CurrentSite, type Caller, type Site } from '@moderato/tenancy';
import { Controller, Get, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { Comment } from '../comments/comment';
import { CommentStore } from '../comments/comment-store';
import { commentView, publicView, viewFor, viewForAnyone } from '../comments/comment-views';
import type { CommentView, PublicView } from '../comments/comment-views';
import { TARGET_ID, TARGET_TYPE } from '../targets/target.dto';

const VISIBLE_ON_TARGET = `FROM comments WHERE site = $1 AND target_type = $2 AND target_id = $3 AND status = 'visible'`;

class ThreadQuery extends PageQuery {
  @TextField(TARGET_TYPE)
  target_type!: string;

  @TextField(TARGET_ID)
  target_id!: string;
}

@ApiTags('Comments')
@Access(['site', 'operator', 'visitor'])
@Controller('api/v1/comments')
export class ThreadsController {
  constructor(
    private readonly database: Database,
    private readonly comments: CommentStore,
  ) {}

  @Get()
  @Summary("List a target's visible comments")
  @Answers(200, pageSchema(publicView), 'Oldest first.')
  async listComments(@CurrentSite() site: Site, @Query() query: ThreadQuery): Promise<Page<PublicView>> {
    const target = [site.slug, query.target_type, query.target_id];
    const [comments, [counted]] = await Promise.all([
      this.database.query<Comment>(
        `SELECT * ${VISIBLE_ON_TARGET} ORDER BY created_at, id LIMIT $4 OFFSET $5`,
        [...target, query.page_size, offsetOf(query)],
      ),
      this.database.query<{ total: number }>(
        `SELECT count(*)::integer AS total ${VISIBLE_ON_TARGET}`,
        target,
      ),
    ]);
    return pageOf(query, comments.map(viewForAnyone), counted?.total ?? 0);
  }

  @Get(':id')
  @Summary('Fetch one comment', 'A key gets the true status, the score and the reasons.')
  @Answers(200, commentView, 'The comment.')
  async getComment(
    @CurrentSite() site: Site,
    @CurrentCaller() caller: Caller,
    @IdParam('comment') id: string,
  ): Promise<CommentView> {
    const comment = await this.comments.find(site.slug, id);
    if (!comment) throw notFound('comment');
    return viewFor(caller, comment);
  }
}
