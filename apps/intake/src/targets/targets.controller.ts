import { Database } from '@moderato/database';
import { Answers, notFound, offsetOf, pageOf, pageSchema, Refuses, Summary, type Page } from '@moderato/http';
import { Access, ADMINS, CurrentSite, type Site } from '@moderato/tenancy';
import { Body, Controller, Delete, Get, HttpCode, Param, Put, Query, Res } from '@nestjs/common';
import { ApiNoContentResponse, ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { refused } from '../submission/refusals';
import { targetView, viewOf, type Target, type TargetView } from './target';
import { TargetStore } from './target-store';
import { givenFields, TargetFields, TargetName, TargetsQuery } from './target.dto';
import { typeRefusal } from './targets';

const ONE = ':target_type/:target_id';
const OF_SITE = 'FROM targets WHERE site = $1 AND ($2::text IS NULL OR target_type = $2)';

@ApiTags('Targets')
@Access(['site', ...ADMINS])
@Controller('api/v1/targets')
export class TargetsController {
  constructor(
    private readonly database: Database,
    private readonly store: TargetStore,
  ) {}

  @Get()
  @Summary("List the site's targets")
  @Answers(200, pageSchema(targetView), 'By type, then by id.')
  async listTargets(@CurrentSite() site: Site, @Query() query: TargetsQuery): Promise<Page<TargetView>> {
    const filter = [site.slug, query.target_type ?? null];
    const [targets, [counted]] = await Promise.all([
      this.database.query<Target>(`SELECT * ${OF_SITE} ORDER BY target_type, target_id LIMIT $3 OFFSET $4`, [
        ...filter,
        query.page_size,
        offsetOf(query),
      ]),
      this.database.query<{ total: number }>(`SELECT count(*)::integer AS total ${OF_SITE}`, filter),
    ]);
    return pageOf(query, targets.map(viewOf), counted?.total ?? 0);
  }

  @Get(ONE)
  @Summary('Fetch one target')
  @Answers(200, targetView, 'The target.')
  async getTarget(
    @CurrentSite() site: Site,
    @Param() { target_type, target_id }: TargetName,
  ): Promise<TargetView> {
    const target = await this.store.find({ site: site.slug, target_type, target_id });
    if (!target) throw notFound('target');
    return viewOf(target);
  }

  @Put(ONE)
  @Summary(
    'Register a target, or replace its description',
    'A field that is left out goes back to its default.',
  )
  @Answers(200, targetView, 'Replaced.')
  @Answers(201, targetView, 'Registered.')
  @Refuses({ 422: '`validation_failed`; `target_type_not_allowed`.' })
  async putTarget(
    @CurrentSite() site: Site,
    @Param() name: TargetName,
    @Body() fields: TargetFields,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<TargetView> {
    const refusal = typeRefusal(site.policy, name.target_type);
    if (refusal) throw refused(refusal);
    const [written] = await this.database.query<Target & { is_new: boolean }>(
      `INSERT INTO targets (site, target_type, target_id, description) VALUES ($1, $2, $3, $4)
       ON CONFLICT (site, target_type, target_id) DO UPDATE
       SET description = excluded.description, updated_at = now()
       WHERE targets.description <> excluded.description
       RETURNING *, xmax = 0 AS is_new`,
      [site.slug, name.target_type, name.target_id, JSON.stringify(givenFields(fields))],
    );
    reply.status(written?.is_new ? 201 : 200);
    return written ? viewOf(written) : this.getTarget(site, name);
  }

  @Delete(ONE)
  @HttpCode(204)
  @Summary('Forget a target', 'Its comments stay.')
  @ApiNoContentResponse({ description: 'Forgotten.' })
  async deleteTarget(@CurrentSite() site: Site, @Param() name: TargetName): Promise<void> {
    const deleted = await this.database.query(
      'DELETE FROM targets WHERE (site, target_type, target_id) = ($1, $2, $3) RETURNING target_id',
      [site.slug, name.target_type, name.target_id],
    );
    if (deleted.length === 0) throw notFound('target');
  }
}
