import { Answers, Refuses, Summary } from '@moderato/http';
import { Access } from '@moderato/tenancy';
import { Body, Controller, Post, Res } from '@nestjs/common';
import { RouteConfig } from '@nestjs/platform-fastify';
import { ApiHeader, ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { newcomerView, Participation } from '../commenters/participation';
import { CurrentSender, PrefersAsync, type Sender } from '../commenters/sender';
import { commentViewWith, viewFor } from '../comments/comment-views';
import { STEPS } from '../form/retry';
import { Submission } from './submission';
import { NewComment } from './submission.dto';

const submittedView = commentViewWith(newcomerView.shape);

@ApiTags('Comments')
@Controller('api/v1/comments')
export class SubmissionController {
  constructor(
    private readonly submission: Submission,
    private readonly participation: Participation,
  ) {}

  @Post()
  @RouteConfig({ passesTrace: true })
  @Summary(
    'Submit a comment, and get its verdict',
    "Without a key or a member's token, only from an origin that the site's policy lists.",
  )
  @ApiHeader({
    name: 'Idempotency-Key',
    required: false,
    description: 'Makes a retry return the first comment.',
  })
  @PrefersAsync()
  @Answers(201, submittedView, 'Stored and decided.')
  @Answers(202, submittedView, 'Stored, and still `pending`. Fetch it from `Location` later.')
  @Refuses({
    401: '`sign_in_required`; `unauthorized`.',
    403: '`banned`, with `reason` and `until`; `address_blocked`; `comments_closed`; `origin_not_allowed`.',
    415: '`unsupported_media_type`',
    422:
      '`spam`, `links_not_allowed` and other refusals by policy; `unknown_target`; `target_type_not_allowed`; ' +
      `\`unknown_parent\`; \`idempotency_key_reused\`; \`retry\`, with a \`step\` of ${STEPS.join(', ')}.`,
    429: '`rate_limited`, with `Retry-After`.',
    503: '`overloaded` or `unavailable`, with `Retry-After`.',
  })
  @Access(['site', 'visitor'])
  async submitComment(
    @Body() body: NewComment,
    @CurrentSender() sender: Sender,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    const { caller, site } = sender;
    const { comment, ownerId, isNewcomer } = await this.submission.submit(body, sender);
    const token = await this.participation.tokenFor(site, isNewcomer ? ownerId : null);
    void reply
      .status(comment.status === 'pending' ? 202 : 201)
      .header('location', `/api/v1/comments/${comment.id}${caller === 'visitor' ? `?site=${site.slug}` : ''}`)
      .send({ ...viewFor(caller, ownerId, comment), ...token });
  }
}
