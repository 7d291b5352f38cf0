import { Answers, IdParam, offsetOf, pageOf, PageQuery, pageSchema, Refuses, Summary } from '@moderato/http';
import type { Page } from '@moderato/http';
import { Access, ADMINS, CurrentSite, type Site } from '@moderato/tenancy';
import { Body, Controller, Delete, Get, HttpCode, Patch, Post, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { viewOfEndpoint, webhookView, webhookWithSecret } from './endpoint';
import type { WebhookView, WebhookWithSecret } from './endpoint';
import { NewWebhook, SecretRotation, WebhookChanges } from './endpoint.dto';
import { Endpoints } from './endpoints';

@ApiTags('Notifications')
@Access(ADMINS)
@Controller('api/v1/admin/webhooks')
export class EndpointsController {
  constructor(private readonly endpoints: Endpoints) {}

  @Get()
  @Summary("List a site's webhooks")
  @Answers(200, pageSchema(webhookView), 'Oldest first, without their secrets.')
  async listWebhooks(@CurrentSite() site: Site, @Query() query: PageQuery): Promise<Page<WebhookView>> {
    const all = await this.endpoints.of(site.slug);
    const items = all.slice(offsetOf(query), offsetOf(query) + query.page_size);
    return pageOf(query, items.map(viewOfEndpoint), all.length);
  }

  @Post()
  @Summary('Add a webhook')
  @Answers(201, webhookWithSecret, 'The webhook, with its secret.')
  @Refuses({ 409: '`too_many_webhooks`' })
  createWebhook(@CurrentSite() site: Site, @Body() webhook: NewWebhook): Promise<WebhookWithSecret> {
    return this.endpoints.create(site.slug, webhook);
  }

  @Get(':id')
  @Summary('Read a webhook')
  @Answers(200, webhookView, 'The webhook, without its secret.')
  async getWebhook(@CurrentSite() site: Site, @IdParam('webhook') id: string): Promise<WebhookView> {
    return viewOfEndpoint(await this.endpoints.get(site.slug, id));
  }

  @Patch(':id')
  @Summary('Change, disable or enable a webhook', 'Fields that are left out stay as they are.')
  @Answers(200, webhookView, 'The webhook after the change.')
  async updateWebhook(
    @CurrentSite() site: Site,
    @IdParam('webhook') id: string,
    @Body() changes: WebhookChanges,
  ): Promise<WebhookView> {
    return viewOfEndpoint(await this.endpoints.update(site.slug, id, changes));
  }

  @Post(':id/rotate')
  @HttpCode(200)
  @Summary("Replace a webhook's secret")
  @Answers(200, webhookWithSecret, 'The webhook, with its new secret.')
  @Refuses({ 409: '`not_signed`' })
  rotateWebhookSecret(
    @CurrentSite() site: Site,
    @IdParam('webhook') id: string,
    @Body() rotation: SecretRotation,
  ): Promise<WebhookWithSecret> {
    return this.endpoints.rotate(site.slug, id, rotation);
  }

  @Delete(':id')
  @Summary('Delete a webhook, with its deliveries')
  @Answers(200, webhookView, 'The webhook as it was.')
  async deleteWebhook(@CurrentSite() site: Site, @IdParam('webhook') id: string): Promise<WebhookView> {
    return viewOfEndpoint(await this.endpoints.remove(site.slug, id));
  }
}
