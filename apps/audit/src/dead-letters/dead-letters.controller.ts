import { Answers, pageSchema, Summary, type Page } from '@moderato/http';
import { Access } from '@moderato/tenancy';
import { Body, Controller, Get, HttpCode, Post, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { discardView, LetterQuery, LetterSelection, letterView, redriveView } from './dead-letter.dto';
import type { DiscardView, LetterView, RedriveView } from './dead-letter.dto';
import { DeadLetters } from './dead-letters';

@ApiTags('System')
@Access(['operator'], { perSite: false })
@Controller('api/v1/admin/dead-letters')
export class DeadLettersController {
  constructor(private readonly letters: DeadLetters) {}

  @Get()
  @Summary('List the events that a consumer gave up on')
  @Answers(200, pageSchema(letterView), 'The open letters, oldest first.')
  listDeadLetters(@Query() query: LetterQuery): Promise<Page<LetterView>> {
    return this.letters.list(query);
  }

  @Post('redrive')
  @HttpCode(200)
  @Summary('Send dead letters through again', 'With an empty selection, all of them.')
  @Answers(200, redriveView, 'How many went. One that fails again comes back as a new letter.')
  redriveDeadLetters(@Body() selection: LetterSelection): Promise<RedriveView> {
    return this.letters.redrive(selection);
  }

  @Post('discard')
  @HttpCode(200)
  @Summary('Close dead letters without sending them', 'With an empty selection, all of them.')
  @Answers(200, discardView, 'How many were closed. They stay in the archive.')
  discardDeadLetters(@Body() selection: LetterSelection): Promise<DiscardView> {
    return this.letters.discard(selection);
  }
}
