import { Answers, IdParam, Refuses, Summary } from '@moderato/http';
import { Access, AUDITORS, CurrentSite, type Site } from '@moderato/tenancy';
import { Controller, Delete, Get, HttpCode, Post, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { RunStore } from '../runs/run-store';
import { RunQuery, shadowRunView, type RunView } from '../runs/run.dto';
import { Runner } from '../runs/runner';
import { shadowQuestion } from './shadow-trial';

const kind = 'shadow report';

@ApiTags('Audit')
@Access(AUDITORS)
@Controller('api/v1/admin/audit/shadow-reports')
export class ShadowReportsController {
  constructor(
    private readonly runner: Runner,
    private readonly runs: RunStore,
  ) {}

  @Post()
  @HttpCode(202)
  @Summary('Find out what each shadow rule would have changed')
  @Answers(202, shadowRunView, 'It has started. Fetch it until it is neither `queued` nor `running`.')
  @Refuses({ 429: '`too_many_backtests`' })
  startShadowReport(@CurrentSite() site: Site, @Query() query: RunQuery): Promise<RunView> {
    return this.runner.start({ site, kind, query, question: shadowQuestion });
  }

  @Get(':id')
  @Summary('Fetch a report on shadow rules, or its progress')
  @Answers(200, shadowRunView, 'It has a `report` once it is `done`, and is kept for a day.')
  getShadowReport(@CurrentSite() { slug }: Site, @IdParam(kind) id: string): Promise<RunView> {
    return this.runs.get({ site: slug, kind, id });
  }

  @Delete(':id')
  @Summary('Cancel a report on shadow rules')
  @Answers(200, shadowRunView, 'One that had ended stays as it was.')
  cancelShadowReport(@CurrentSite() { slug }: Site, @IdParam(kind) id: string): Promise<RunView> {
    return this.runner.cancel({ site: slug, kind, id });
  }
}
