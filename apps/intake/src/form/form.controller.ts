import { Answers, Refuses, Summary } from '@moderato/http';
import { Access } from '@moderato/tenancy';
import { Body, Controller, Get, Header, HttpCode, Post, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { CurrentSender, type Sender } from '../commenters/sender';
import { PreviewedComment } from '../submission/submission.dto';
import { TargetName } from '../targets/target.dto';
import { formView, previewView, type FormView, type PreviewView } from './form-views';
import { Forms } from './forms';

@ApiTags('Comments')
@Access(['site', 'visitor'])
@Controller('api/v1/comments')
export class FormController {
  constructor(private readonly forms: Forms) {}

  @Get('form')
  @Header('cache-control', 'no-store')
  @Summary("Describe a target's comment form", 'Each answer has a new challenge, good for one submission.')
  @Answers(200, formView, 'The form, open or not.')
  @Refuses({ 403: '`origin_not_allowed`', 429: '`rate_limited`, with `Retry-After`.' })
  async getForm(@Query() target: TargetName, @CurrentSender() sender: Sender): Promise<FormView> {
    return this.forms.open(target, sender);
  }

  @Post('preview')
  @HttpCode(200)
  @Header('cache-control', 'no-store')
  @Summary('Format a comment', 'Takes the body of a submission. Stores nothing, and runs no filter.')
  @Answers(200, previewView, 'The comment as HTML.')
  @Refuses({
    403: '`comments_closed`; `origin_not_allowed`.',
    415: '`unsupported_media_type`',
    422: '`validation_failed`; `unknown_target`; `target_type_not_allowed`.',
    429: '`rate_limited`, with `Retry-After`.',
  })
  async previewComment(
    @Body() body: PreviewedComment,
    @CurrentSender() sender: Sender,
  ): Promise<PreviewView> {
    return this.forms.preview(body, sender);
  }
}
