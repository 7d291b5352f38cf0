import { Database } from '@moderato/database';
import { Answers, invalid, Summary, Takes } from '@moderato/http';
import { POLICY_LIMIT_BYTES, faultsOf, MAX_CONTENT_LENGTH } from '@moderato/policy';
import { shippedModel } from '@moderato/spam-model';
import { Access, ADMINS, CurrentSite, STAFF, type Site } from '@moderato/tenancy';
import { Body, Controller, Get, HttpCode, Post } from '@nestjs/common';
import { RouteConfig } from '@nestjs/platform-fastify';
import { ApiTags } from '@nestjs/swagger';
import { createHash } from 'node:crypto';
import { z } from 'zod';
import { Labels } from './labels';
import { Trainer } from './trainer';

const optional = (max: number) => z.string().max(max).nullable().default(null);

const importSchema = z.strictObject({
  examples: z
    .array(
      z.strictObject({
        label: z.enum(['spam', 'ham']).nullable().describe('Null takes an imported label back.'),
        content: z.string().min(1).max(MAX_CONTENT_LENGTH),
        name: optional(200),
        url: optional(2000),
        email: optional(320),
      }),
    )
    .max(200),
});

const importView = z.object({ changed: z.int().describe('Labels that were new, different or taken back.') });

const modelView = z.object({
  base_version: z.string(),
  version: z.int().describe('Of what the site has taught; 0 for nothing yet.'),
  is_current: z.boolean().describe('False for the moment between a label and its training.'),
  labels: z.object({ spam: z.int(), ham: z.int() }),
});

@ApiTags('Policies')
@Controller('api/v1/admin/model')
export class ModelController {
  constructor(
    private readonly database: Database,
    private readonly labels: Labels,
    private readonly trainer: Trainer,
  ) {}

  @Get()
  @Access(STAFF)
  @Summary("Fetch what a site's spam model has learned from")
  @Answers(200, modelView, 'The versions, and the counts of labels.')
  async getModel(@CurrentSite() site: Site): Promise<z.infer<typeof modelView> | undefined> {
    const [model] = await this.database.query<z.infer<typeof modelView>>(
      `SELECT $2::text AS base_version, coalesce(version, 0) AS version, coalesce(wanted = version, true) AS is_current, (
         SELECT json_build_object('spam', count(*) FILTER (WHERE label = 'spam'), 'ham', count(*) FILTER (WHERE label = 'ham'))
         FROM labels WHERE site = $1
       ) AS labels
       FROM (SELECT $1::text AS site) AS asked LEFT JOIN site_models USING (site)`,
      [site.slug, shippedModel().version],
    );
    return model;
  }

  @Post('examples')
  @Access(ADMINS)
  @HttpCode(200)
  @RouteConfig({ bodyLimit: POLICY_LIMIT_BYTES })
  @Summary('Teach a site from comments that were ruled on elsewhere', 'The same example twice is one label.')
  @Takes(importSchema, {
    examples: [{ label: 'spam', content: 'Cheap watches at https://a.example', name: 'Watches' }],
  })
  @Answers(200, importView, 'The model follows within seconds.')
  async importExamples(
    @CurrentSite() site: Site,
    @Body() body: unknown,
  ): Promise<z.infer<typeof importView>> {
    const { data, error } = importSchema.safeParse(body);
    if (error) throw invalid(error.issues.flatMap(faultsOf));
    const lessons = data.examples.map(({ label, ...sample }) => {
      const id = createHash('sha256')
        .update(JSON.stringify(Object.values(sample)))
        .digest('base64url');
      return { id: `import:${id}`, label, sample };
    });
    const changed = await this.labels.set(this.database, site.slug, lessons);
    this.trainer.wake();
    return { changed };
  }
}
