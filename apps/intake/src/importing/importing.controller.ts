import type { Actor } from '@moderato/events';
import { Answers, invalid, Refuses, Summary, Takes } from '@moderato/http';
import { faultsOf, POLICY_LIMIT_BYTES } from '@moderato/policy';
import { Access, ADMINS, CurrentActor, CurrentSite, type Site } from '@moderato/tenancy';
import { Body, Controller, HttpCode, Post } from '@nestjs/common';
import { RouteConfig } from '@nestjs/platform-fastify';
import { ApiTags } from '@nestjs/swagger';
import type { z } from 'zod';
import { Importer } from './importer';
import { batchSchema, EXAMPLE_BATCH, outcomesView } from './importing.dto';

@ApiTags('Moderation')
@Controller('api/v1/admin/comments/import')
export class ImportingController {
  constructor(private readonly importer: Importer) {}

  @Post()
  @Access(ADMINS)
  @HttpCode(200)
  @RouteConfig({ bodyLimit: POLICY_LIMIT_BYTES })
  @Summary(
    'Import comments with the statuses that they had elsewhere',
    'No filter judges them, and nobody is told. The same comment twice is stored once.',
  )
  @Takes(batchSchema, EXAMPLE_BATCH)
  @Answers(200, outcomesView, 'They are in their threads. The queue and the archive follow within seconds.')
  @Refuses({
    429: '`import_backlog`, with `Retry-After`: a service has yet to take in earlier batches.',
  })
  async importComments(
    @CurrentSite() site: Site,
    @CurrentActor() by: Actor,
    @Body() body: unknown,
  ): Promise<z.infer<typeof outcomesView>> {
    const { data, error } = batchSchema.safeParse(body);
    if (error) throw invalid(error.issues.flatMap(faultsOf));
    return { outcomes: await this.importer.take(site, data, by) };
  }
}
