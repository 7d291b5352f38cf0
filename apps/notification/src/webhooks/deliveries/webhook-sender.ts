import { Database } from '@moderato/database';
import { Logger } from '@moderato/observability';
import { Outbound } from '@moderato/outbound';
import { Background, Backlogs } from '@moderato/service';
import { Injectable } from '@nestjs/common';
import { AttemptCounter } from '../../lanes/attempt-counter';
import { Lanes } from '../../lanes/lanes';
import type { Endpoint } from '../endpoints/endpoint';
import { Endpoints } from '../endpoints/endpoints';
import { TEST_EVENT } from '../messages/payloads';
import type { WebhookDelivery } from './delivery';
import { DeliveryLog } from './delivery-log';
import { pauseAskedBy, waitAfter } from './retries';
import { WebhookClient } from './webhook-client';

const GONE = 410;

/** Sends the deliveries that are due, with a lane for each endpoint. */
@Injectable()
export class WebhookSender extends Lanes<WebhookDelivery, 'webhook_id'> {
  private isStopping = false;

  constructor(
    private readonly endpoints: Endpoints,
    private readonly log: DeliveryLog,
    private readonly client: WebhookClient,
    private readonly outbound: Outbound,
    private readonly counter: AttemptCounter,
    database: Database,
    logger: Logger,
    background: Background,
    backlogs: Backlogs,
  ) {
    super(database, logger, background, {
      table: 'webhook_deliveries',
      lane: 'webhook_id',
      isOpen: `EXISTS (
        SELECT FROM webhooks
        WHERE webhooks.id = lanes.name AND disabled_by IS NULL AND (paused_until IS NULL OR paused_until <= now())
      )`,
      places: { perLane: 8, inAll: 2048 },
    });
    backlogs.watchRows('webhooks', 'SELECT created_at FROM webhook_deliveries WHERE due_at IS NOT NULL');
  }

  override async beforeApplicationShutdown(): Promise<void> {
    this.isStopping = true;
    await Promise.all([super.beforeApplicationShutdown(), this.outbound.close()]);
  }

  async attempt(endpoint: Endpoint, delivery: WebhookDelivery): Promise<void> {
    const { retryAfter, ...attempt } = await this.client.post(endpoint, delivery);
    const status = attempt.status ?? 0;
    if (status >= 200 && status < 300) {
      this.counter.count('webhook', 'delivered');
      return this.log.record(delivery, attempt, { state: 'delivered' });
    }
    if (this.isStopping && attempt.status === null && delivery.is_claimed) return this.log.release(delivery);

    const pause = pauseAskedBy(status, retryAfter, Date.now());
    if (status === GONE) await this.endpoints.markGone(endpoint);
    else if (pause > 0) await this.endpoints.pause(endpoint, pause);

    const isLast = status === GONE || delivery.type === TEST_EVENT;
    const waitSeconds = isLast ? undefined : waitAfter(delivery.attempts, pause);
    this.counter.count('webhook', waitSeconds ? 'postponed' : 'failed');
    if (!waitSeconds)
      this.logger.warn({ site: endpoint.site, delivery: delivery.id }, 'Gave up on a webhook');
    await this.log.record(delivery, attempt, { state: waitSeconds ? 'pending' : 'failed', waitSeconds });
  }

  protected async run(delivery: WebhookDelivery): Promise<void> {
    const [endpoint] = await this.endpoints.find(delivery.site, delivery.webhook_id);
    if (endpoint) await this.attempt(endpoint, delivery);
  }
}
