import { FilterKit } from '@moderato/filters';
import { Answers, invalid, notFound, Refuses, Summary, Takes } from '@moderato/http';
import {
  POLICY_LIMIT_BYTES,
  faultsOf,
  PolicyError,
  type Policy,
  type PolicyDocument,
} from '@moderato/policy';
import { Access, ADMINS, SiteDirectory, type Site } from '@moderato/tenancy';
import { Body, Controller, HttpCode, Param, Post } from '@nestjs/common';
import { RouteConfig } from '@nestjs/platform-fastify';
import { ApiTags } from '@nestjs/swagger';
import { DryRun } from './dry-run';
import { trialResult, trialSchema, type TrialResult } from './dry-run.dto';

const EXAMPLE = {
  policy: { preset: 's2' },
  comment: { content: 'See https://a.example', author: { name: 'Reader' } },
};

@ApiTags('Policies')
@Access(ADMINS, { siteInPath: true })
@Controller('api/v1/admin/sites/:slug/policy/dry-run')
export class DryRunController {
  constructor(
    private readonly directory: SiteDirectory,
    private readonly kit: FilterKit,
    private readonly dryRun: DryRun,
  ) {}

  @Post()
  @HttpCode(200)
  @RouteConfig({ bodyLimit: POLICY_LIMIT_BYTES })
  @Summary(
    'Try a comment against a draft policy',
    'Stores nothing. Outside services are asked, marked as a test.',
  )
  @Takes(trialSchema, EXAMPLE)
  @Answers(200, trialResult, 'The decision, and its reasons.')
  @Refuses({ 422: '`invalid_policy`, or `validation_failed`.' })
  async dryRunPolicy(@Param('slug') slug: string, @Body() body: unknown): Promise<TrialResult> {
    const site = await this.directory.site(slug);
    if (!site) throw notFound('site');
    const { data: trial, error } = trialSchema.safeParse(body);
    if (error) throw invalid(error.issues.flatMap(faultsOf));
    return this.dryRun.judge(site, trial.policy ? this.prepare(site, trial.policy) : site.policy, trial);
  }

  private prepare(site: Site, { version, ...draft }: PolicyDocument): Policy {
    try {
      return this.kit.prepare(site.slug, draft, site.policy);
    } catch (error) {
      if (!(error instanceof PolicyError)) throw error;
      const faults = error.faults.map(({ pointer, detail }) => ({ pointer: `/policy${pointer}`, detail }));
      throw invalid(faults, 'invalid_policy');
    }
  }
}
