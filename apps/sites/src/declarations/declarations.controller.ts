import type { Actor } from '@moderato/events';
import { Answers, invalid, Refuses, Summary, Takes } from '@moderato/http';
import { DECLARATIONS_LIMIT_BYTES, faultsOf } from '@moderato/policy';
import { Access, CurrentActor } from '@moderato/tenancy';
import { Body, Controller, HttpCode, Post } from '@nestjs/common';
import { RouteConfig } from '@nestjs/platform-fastify';
import { ApiTags } from '@nestjs/swagger';
import { appliedView, declarations, type AppliedView } from './declaration.dto';
import { Declarations } from './declarations';

@ApiTags('Sites')
@Controller('api/v1/admin/sites/apply')
export class DeclarationsController {
  constructor(private readonly declarations: Declarations) {}

  @Post()
  @HttpCode(200)
  @Access(['operator'], { perSite: false })
  @RouteConfig({ bodyLimit: DECLARATIONS_LIMIT_BYTES })
  @Summary(
    'Create or update many sites, with their policies',
    'All of them, or none. No site is ever deleted.',
  )
  @Takes(declarations, {
    sites: [{ slug: 'blog', name: 'Blog', policy: { preset: 'balanced' } }],
    dry_run: true,
  })
  @Answers(200, appliedView, 'What has changed or, in a dry run, would.')
  @Refuses({
    409: '`site_exists`, if another call has just made it.',
    422: '`invalid_policy`',
  })
  applySites(@Body() body: unknown, @CurrentActor() by: Actor): Promise<AppliedView> {
    const { data, error } = declarations.safeParse(body);
    if (error) throw invalid(error.issues.flatMap(faultsOf));
    return this.declarations.apply(data.sites, data.dry_run, by);
  }
}
