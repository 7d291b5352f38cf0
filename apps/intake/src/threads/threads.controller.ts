import { Answers, IdParam, pageSchema, Summary } from '@moderato/http';
import { Access, CurrentCaller, CurrentCommenter, CurrentSite, TakesActingUser } from '@moderato/tenancy';
import type { Caller, Commenter, Site } from '@moderato/tenancy';
import { Controller, Get, Query, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { z } from 'zod';
import { CommentStore } from '../comments/comment-store';
import { commentView, publicView, viewFor, type CommentView } from '../comments/comment-views';
import { PublicPages } from './public-pages';
import { countView, Threads, threadView, type CountView } from './threads';
import { CommentsQuery, CountsQuery, ThreadsQuery, type TargetPage } from './threads.dto';

const WITH_OWN = 'A commenter also gets their own `pending` and `held` comments.';

@ApiTags('Comments')
@Access(['site', 'operator', 'visitor'])
@TakesActingUser()
@Controller('api/v1/comments')
export class ThreadsController {
  constructor(
    private readonly threads: Threads,
    private readonly pages: PublicPages,
    private readonly comments: CommentStore,
  ) {}

  @Get()
  @Summary("List a target's visible comments", WITH_OWN)
  @Answers(200, pageSchema(publicView), 'Replies are among them, each with its `parent_id`.')
  listComments(
    @CurrentSite() site: Site,
    @Query() query: CommentsQuery,
    @CurrentCommenter() reader: Commenter | undefined,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    return this.send(reply, site, query, reader, () =>
      this.threads.comments(site.slug, query, reader?.id ?? null),
    );
  }

  @Get('threads')
  @Summary("List a target's threads, each with its first replies", WITH_OWN)
  @Answers(200, pageSchema(threadView), 'For more replies, list the comments with `thread_id`.')
  listThreads(
    @CurrentSite() site: Site,
    @Query() query: ThreadsQuery,
    @CurrentCommenter() reader: Commenter | undefined,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    return this.send(reply, site, query, reader, () =>
      this.threads.threads(site.slug, query, reader?.id ?? null),
    );
  }

  @Get('counts')
  @Summary('Count the visible comments of many targets')
  @Answers(200, z.object({ items: z.array(countView) }), 'In the order asked for.')
  async countComments(
    @CurrentSite() site: Site,
    @Query() query: CountsQuery,
    @CurrentCommenter() reader: Commenter | undefined,
  ): Promise<{ items: CountView[] }> {
    return { items: await this.threads.counts(site.slug, query, reader?.id ?? null) };
  }

  @Get(':id')
  @Summary('Fetch one comment', 'A key gets the true status, the score and the reasons.')
  @Answers(200, commentView, 'The comment.')
  async getComment(
    @CurrentSite() site: Site,
    @CurrentCaller() caller: Caller,
    @IdParam('comment') id: string,
    @CurrentCommenter() reader: Commenter | undefined,
  ): Promise<CommentView> {
    const readerId = reader?.id ?? null;
    return viewFor(caller, readerId, await this.comments.get(site.slug, id, readerId));
  }

  private async send(
    reply: FastifyReply,
    { slug: site }: Site,
    query: TargetPage,
    reader: Commenter | undefined,
    load: () => Promise<object>,
  ): Promise<void> {
    const { target_type, target_id } = query;
    const name = JSON.stringify([site, reply.request.routeOptions.url, query]);
    const page = await (reader ? load() : this.pages.get(name, { site, target_type, target_id }, load));
    void reply.type('application/json; charset=utf-8').send(page);
  }
}
