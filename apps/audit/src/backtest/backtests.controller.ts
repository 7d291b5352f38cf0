import { FilterKit } from '@moderato/filters';
import { Answers, IdParam, invalid, Refuses, Summary, Takes, TakesPolicy } from '@moderato/http';
import { PolicyError, type Policy, type PolicyDocument } from '@moderato/policy';
import { Access, AUDITORS, CurrentSite, type Site } from '@moderato/tenancy';
import { Body, Controller, Delete, Get, HttpCode, Post, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { z } from 'zod';
import { draftQuestion } from './draft/draft-trial';
import { RunStore } from './runs/run-store';
import { backtestView, RunQuery, type RunView } from './runs/run.dto';
import { Runner } from './runs/runner';

const kind = 'backtest';

@ApiTags('Audit')
@Access(AUDITORS)
@Controller('api/v1/admin/audit/backtests')
export class BacktestsController {
  constructor(
    private readonly kit: FilterKit,
    private readonly runner: Runner,
    private readonly runs: RunStore,
  ) {}

  @Post()
  @HttpCode(202)
  @TakesPolicy()
  @Summary(
    'Find out what a draft policy would have changed',
    'The body is the draft. Nothing is saved, and nobody is called.',
  )
  @Takes(z.record(z.string(), z.unknown()), { preset: 'balanced', thresholds: { hold: 0.4 } })
  @Answers(202, backtestView, 'It has started. Fetch it until it is neither `queued` nor `running`.')
  @Refuses({
    422: '`invalid_policy`, or `validation_failed`.',
    429: '`too_many_backtests`',
  })
  startBacktest(
    @CurrentSite() site: Site,
    @Query() query: RunQuery,
    @Body() body: PolicyDocument | undefined,
  ): Promise<RunView> {
    return this.runner.start({ site, kind, query, question: draftQuestion(this.prepare(site, body)) });
  }

  @Get(':id')
  @Summary("Fetch a backtest's progress, or its report")
  @Answers(200, backtestView, 'It has a `report` once it is `done`, and is kept for a day.')
  getBacktest(@CurrentSite() { slug }: Site, @IdParam(kind) id: string): Promise<RunView> {
    return this.runs.get({ site: slug, kind, id });
  }

  @Delete(':id')
  @Summary('Cancel a backtest')
  @Answers(200, backtestView, 'One that had ended stays as it was.')
  cancelBacktest(@CurrentSite() { slug }: Site, @IdParam(kind) id: string): Promise<RunView> {
    return this.runner.cancel({ site: slug, kind, id });
  }

  private prepare(site: Site, body: PolicyDocument | undefined): Policy {
    if (!body) throw invalid([{ pointer: '', detail: 'must be a policy document' }], 'invalid_policy');
    const { version, ...draft } = body;
    try {
      // Through JSON, like the stored policies that it is compared with.
      return JSON.parse(JSON.stringify(this.kit.prepare(site.slug, draft, site.policy))) as Policy;
    } catch (error) {
      throw error instanceof PolicyError ? invalid(error.faults, 'invalid_policy') : error;
    }
  }
}
