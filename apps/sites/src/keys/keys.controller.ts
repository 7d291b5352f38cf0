import type { Actor } from '@moderato/events';
import { Answers, IdParam, pageOf, PageQuery, pageSchema, Refuses, Summary, type Page } from '@moderato/http';
import { Access, ADMINS, CurrentActor } from '@moderato/tenancy';
import { Body, Controller, Delete, Get, Param, Post, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { SiteRegistry } from '../registry/site-registry';
import { issuedKeyView, keyView, NewKey, Rotation, viewOfIssuedKey, viewOfKey } from './key.dto';
import type { IssuedKeyView, KeyView } from './key.dto';
import { Keys } from './keys';

@ApiTags('Keys')
@Access(ADMINS, { siteInPath: true })
@Controller('api/v1/admin/sites/:slug/keys')
export class KeysController {
  constructor(
    private readonly registry: SiteRegistry,
    private readonly keys: Keys,
  ) {}

  @Get()
  @Summary("List a site's keys")
  @Answers(200, pageSchema(keyView), 'Oldest first, revoked ones included, without their secrets.')
  async listKeys(@Param('slug') slug: string, @Query() query: PageQuery): Promise<Page<KeyView>> {
    const site = await this.registry.get(slug);
    const [keys, total] = await this.keys.list(site.slug, query);
    return pageOf(query, keys.map(viewOfKey), total);
  }

  @Post()
  @Summary('Issue a key')
  @Answers(201, issuedKeyView, 'The key. It is not shown again.')
  @Refuses({ 409: '`too_many_keys`' })
  async issueKey(
    @Param('slug') slug: string,
    @Body() key: NewKey,
    @CurrentActor() by: Actor,
  ): Promise<IssuedKeyView> {
    return viewOfIssuedKey(await this.keys.issue(slug, key, by));
  }

  @Post(':id/rotate')
  @Summary('Replace a key with a new one')
  @Answers(201, issuedKeyView, 'The new key.')
  @Refuses({ 409: '`key_retired` or `too_many_keys`' })
  async rotateKey(
    @Param('slug') slug: string,
    @IdParam('key') id: string,
    @Body() rotation: Rotation,
    @CurrentActor() by: Actor,
  ): Promise<IssuedKeyView> {
    return viewOfIssuedKey(await this.keys.rotate(slug, id, rotation, by));
  }

  @Delete(':id')
  @Summary('Revoke a key')
  @Answers(200, keyView, 'The key, which stops working within a second.')
  async revokeKey(
    @Param('slug') slug: string,
    @IdParam('key') id: string,
    @CurrentActor() by: Actor,
  ): Promise<KeyView> {
    return viewOfKey(await this.keys.revoke(slug, id, by));
  }
}
