import { Coordination } from '@moderato/coordination';
import { Answers, IdParam, notFound, pageSchema, Problem, Refuses, Summary, type Page } from '@moderato/http';
import { Access, ADMINS, CurrentSite, type Site } from '@moderato/tenancy';
import { Controller, Get, HttpCode, Param, ParseUUIDPipe, Post, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { z } from 'zod';
import { requireAllowance } from '../../limits/allowance';
import type { Endpoint } from '../endpoints/endpoint';
import { Endpoints } from '../endpoints/endpoints';
import {
  deliveryView,
  deliveryWithBody,
  viewOfDelivery,
  viewWithBody,
  WebhookDeliveriesQuery,
} from './delivery';
import type { DeliveryView, DeliveryWithBody } from './delivery';
import { DeliveryLog } from './delivery-log';
import { WebhookSender } from './webhook-sender';

const TESTS_PER_MINUTE = 20;

const DeliveryId = () =>
  Param('delivery_id', new ParseUUIDPipe({ exceptionFactory: () => notFound('delivery') }));

@ApiTags('Notifications')
@Access(ADMINS)
@Controller('api/v1/admin/webhooks/:id')
export class DeliveriesController {
  constructor(
    private readonly endpoints: Endpoints,
    private readonly log: DeliveryLog,
    private readonly sender: WebhookSender,
    private readonly coordination: Coordination,
  ) {}

  @Post('test')
  @HttpCode(200)
  @Summary('Send a test message', 'Once, at once, and also to a disabled webhook. It waits for the answer.')
  @Answers(200, deliveryWithBody, 'The delivery, whose `state` says whether it arrived.')
  @Refuses({ 429: '`rate_limited`' })
  async testWebhook(@CurrentSite() site: Site, @IdParam('webhook') id: string): Promise<DeliveryWithBody> {
    const endpoint = await this.endpoints.get(site.slug, id);
    await requireAllowance(this.coordination, 'test messages', [
      { key: `webhook-tests:${site.slug}`, limit: TESTS_PER_MINUTE, windowSeconds: 60 },
    ]);
    const delivery = await this.log.addTest(endpoint);
    await this.sender.attempt(endpoint, delivery);
    return viewWithBody(await this.log.get(endpoint, delivery.id));
  }

  @Get('deliveries')
  @Summary("List a webhook's deliveries")
  @Answers(200, pageSchema(deliveryView), 'Newest first, with their attempts.')
  async listWebhookDeliveries(
    @CurrentSite() site: Site,
    @IdParam('webhook') id: string,
    @Query() query: WebhookDeliveriesQuery,
  ): Promise<Page<DeliveryView>> {
    return this.log.list(await this.endpoints.get(site.slug, id), query);
  }

  @Get('deliveries/:delivery_id')
  @Summary('Read a delivery')
  @Answers(200, deliveryWithBody, 'The delivery, with its body.')
  async getWebhookDelivery(
    @CurrentSite() site: Site,
    @IdParam('webhook') id: string,
    @DeliveryId() deliveryId: string,
  ): Promise<DeliveryWithBody> {
    return viewWithBody(await this.log.get(await this.endpoints.get(site.slug, id), deliveryId));
  }

  @Post('deliveries/:delivery_id/redeliver')
  @HttpCode(202)
  @Summary('Send a delivery again', 'With the same `webhook-id` and body, and a fresh round of retries.')
  @Answers(202, deliveryView, 'The delivery, which is due now.')
  @Refuses({ 409: '`webhook_disabled`' })
  async redeliverWebhookDelivery(
    @CurrentSite() site: Site,
    @IdParam('webhook') id: string,
    @DeliveryId() deliveryId: string,
  ): Promise<DeliveryView> {
    const delivery = await this.log.restart(await this.enabledEndpoint(site, id), deliveryId);
    this.sender.wake();
    return viewOfDelivery(delivery);
  }

  @Post('redeliver')
  @HttpCode(202)
  @Summary(
    'Send all that is failed or pending now',
    'For when an endpoint is back. Test messages are left out.',
  )
  @Answers(202, z.object({ count: z.int() }), 'How many deliveries are due now.')
  @Refuses({ 409: '`webhook_disabled`' })
  async redeliverWebhookBacklog(
    @CurrentSite() site: Site,
    @IdParam('webhook') id: string,
  ): Promise<{ count: number }> {
    const count = await this.log.restartUndelivered(await this.enabledEndpoint(site, id));
    this.sender.wake();
    return { count };
  }

  private async enabledEndpoint(site: Site, id: string): Promise<Endpoint> {
    const endpoint = await this.endpoints.get(site.slug, id);
    if (endpoint.disabled_by === null) return endpoint;
    throw new Problem(409, 'webhook_disabled', 'The webhook is disabled. Enable it first.');
  }
}
