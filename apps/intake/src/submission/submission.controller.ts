import { Answers, Refuses, Summary, TrustedProxies } from '@moderato/http';
import { Access, CurrentCaller, CurrentSite, type Caller, type Site } from '@moderato/tenancy';
import { Body, Controller, Post, Req, Res } from '@nestjs/common';
import { ApiHeader, ApiTags } from '@nestjs/swagger';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { commentView, viewFor } from '../comments/comment-views';
import { STEPS } from '../form/retry';
import { senderOf } from './sender';
import { Submission } from './submission';
import { NewComment } from './submission.dto';

@ApiTags('Comments')
@Controller('api/v1/comments')
export class SubmissionController {
  constructor(
    private readonly submission: Submission,
    private readonly proxies: TrustedProxies,
  ) {}

  @Post()
  @Summary(
    'Submit a comment, and get its verdict',
    "Without a key, only from an origin that the site's policy lists.",
  )
  @ApiHeader({
    name: 'Idempotency-Key',
    required: false,
    description: 'Makes a retry return the first comment.',
  })
  @ApiHeader({ name: 'Prefer', required: false, description: '`respond-async` answers without waiting.' })
  @Answers(201, commentView, 'Stored and decided.')
  @Answers(202, commentView, 'Stored, and still `pending`. Fetch it from `Location` later.')
  @Refuses({
    403: '`banned`, with `reason` and `until`; `address_blocked`; `comments_closed`; `origin_not_allowed`.',
    413: '`body_too_large`',
    415: '`unsupported_media_type`',
    422:
      '`spam`, `links_not_allowed` and other refusals by policy; `unknown_target`; `target_type_not_allowed`; ' +
      `\`unknown_parent\`; \`idempotency_key_reused\`; \`retry\`, with a \`step\` of ${STEPS.join(', ')}.`,
    429: '`rate_limited`, with `Retry-After`.',
  })
  @Access(['site', 'visitor'])
  async submitComment(
    @Body() body: NewComment,
    @CurrentSite() site: Site,
    @CurrentCaller() caller: Caller,
    @Req() request: FastifyRequest,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    const sender = senderOf({ site, caller }, request, this.proxies);
    const wait = !/\brespond-async\b/i.test(String(request.headers.prefer));
    const comment = await this.submission.submit(body, sender, { wait });
    void reply
      .status(comment.status === 'pending' ? 202 : 201)
      .header('location', `/api/v1/comments/${comment.id}${caller === 'visitor' ? `?site=${site.slug}` : ''}`)
      .send(viewFor(caller, comment));
  }
}
