import { ALL_SITES } from '@moderato/events';
import { SiteDirectory } from '@moderato/tenancy';
import { Injectable } from '@nestjs/common';
import { isRecent } from '../pruning/retention';
import { DeliveryLog, type NewDelivery } from './deliveries/delivery-log';
import { WebhookSender } from './deliveries/webhook-sender';
import type { Endpoint } from './endpoints/endpoint';
import { Endpoints } from './endpoints/endpoints';
import { bodyFor } from './messages/bodies';
import { occasionOf, payloadOf, type Source } from './messages/payloads';

/** Notes what each endpoint is to be told. The sender tells it, so that a slow one holds up no event. */
@Injectable()
export class Webhooks {
  constructor(
    private readonly directory: SiteDirectory,
    private readonly endpoints: Endpoints,
    private readonly log: DeliveryLog,
    private readonly sender: WebhookSender,
  ) {}

  async tell(events: Source[]): Promise<void> {
    const listeners = new Map<string, Endpoint[]>();
    for (const site of new Set(events.map(({ site }) => site)))
      listeners.set(site, await this.listenersOf(site));
    const due = events.flatMap((event) => deliveriesOf(event, listeners.get(event.site) ?? []));
    if (due.length === 0) return;
    await this.log.add(due);
    this.sender.wake();
  }

  private async listenersOf(site: string): Promise<Endpoint[]> {
    const slugs = site === ALL_SITES ? (await this.directory.all()).map(({ slug }) => slug) : [site];
    return (await Promise.all(slugs.map((slug) => this.endpoints.enabledOn(slug)))).flat();
  }
}

function deliveriesOf(event: Source, endpoints: Endpoint[]): NewDelivery[] {
  const payload = endpoints.length > 0 && isRecent(event.time) ? payloadOf(event) : undefined;
  if (!payload) return [];
  return endpoints
    .filter(({ events, created_at }) => events.includes(payload.type) && created_at <= new Date(event.time))
    .map(({ id, site, kind }) => ({
      webhook_id: id,
      site,
      occasion: occasionOf(event),
      type: payload.type,
      comment_id: payload.data.comment_id,
      matter_id: matterOf(event),
      body: bodyFor(kind, site, event.time, payload),
    }));
}

function matterOf({ type, subject, data }: Source): string | null {
  if (type === 'comment.reported') return data.report_id;
  return type === 'ban.changed' || type === 'appeal.changed' ? subject : null;
}
