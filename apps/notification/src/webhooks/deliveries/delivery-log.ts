import { Database } from '@moderato/database';
import { newId } from '@moderato/events';
import { notFound, offsetOf, pageOf, type Page } from '@moderato/http';
import { isErased, isPurged } from '@moderato/tombstones';
import { Injectable } from '@nestjs/common';
import type { Endpoint } from '../endpoints/endpoint';
import { bodyFor } from '../messages/bodies';
import { TEST_PAYLOAD } from '../messages/payloads';
import { viewOfDelivery, type Attempt, type DeliveryView } from './delivery';
import type { WebhookDeliveriesQuery, WebhookDelivery } from './delivery';

export type NewDelivery = Pick<WebhookDelivery, 'webhook_id' | 'site' | 'type' | 'comment_id' | 'body'> & {
  occasion: string;
  /** The report, ban or appeal that it tells of, by which an erasure finds it. */
  matter_id: string | null;
};

const ATTEMPTS_KEPT = 30;
/** One that is being sent right now goes on as it is. */
const START_AGAIN = `UPDATE webhook_deliveries SET state = 'pending', attempts = 0, due_at = now() WHERE NOT is_claimed`;

/** What has been sent to each endpoint, and what is still to be. */
@Injectable()
export class DeliveryLog {
  constructor(private readonly database: Database) {}

  async add(deliveries: NewDelivery[]): Promise<void> {
    await this.database.query(
      `INSERT INTO webhook_deliveries (id, webhook_id, site, occasion, type, comment_id, matter_id, body, due_at)
       SELECT given.id, webhook_id, given.site, occasion, type, comment_id, matter_id, body, clock_timestamp()
       FROM json_populate_recordset(NULL::webhook_deliveries, $1) AS given JOIN webhooks ON webhooks.id = webhook_id
       WHERE NOT ${isPurged('given.comment_id')} AND NOT ${isErased('given.matter_id')}
       ORDER BY given.id FOR KEY SHARE OF webhooks
       ON CONFLICT DO NOTHING`,
      [JSON.stringify(deliveries.map((delivery) => ({ id: newId(), ...delivery })))],
    );
  }

  /** It is in no queue, and counts as failed until its caller records an attempt. */
  async addTest({ id, site, kind }: Endpoint): Promise<WebhookDelivery> {
    const added = await this.database.query<WebhookDelivery>(
      `INSERT INTO webhook_deliveries (id, webhook_id, site, type, body, state, attempts)
       SELECT $2, id, site, $3, $4, 'failed', 1 FROM webhooks WHERE id = $1 FOR KEY SHARE RETURNING *`,
      [id, newId(), TEST_PAYLOAD.type, bodyFor(kind, site, new Date().toISOString(), TEST_PAYLOAD)],
    );
    return found(added);
  }

  async record(
    { id, log }: WebhookDelivery,
    attempt: Attempt,
    { state, waitSeconds }: { state: WebhookDelivery['state']; waitSeconds?: number },
  ): Promise<void> {
    await this.database.query(
      `UPDATE webhook_deliveries
       SET state = $2, log = $3, is_claimed = false, due_at = now() + make_interval(secs => $4) WHERE id = $1`,
      [id, state, JSON.stringify([...log, attempt].slice(-ATTEMPTS_KEPT)), waitSeconds],
    );
  }

  /** Hands a claim back as if it had not been made. */
  async release({ id }: WebhookDelivery): Promise<void> {
    const query =
      'UPDATE webhook_deliveries SET attempts = attempts - 1, is_claimed = false, due_at = now() WHERE id = $1';
    await this.database.query(query, [id]);
  }

  async list({ id }: Endpoint, query: WebhookDeliveriesQuery): Promise<Page<DeliveryView>> {
    const matching = 'FROM webhook_deliveries WHERE webhook_id = $1 AND ($2::text IS NULL OR state = $2)';
    const [rows, [counted]] = await Promise.all([
      this.database.query<WebhookDelivery>(`SELECT * ${matching} ORDER BY id DESC LIMIT $3 OFFSET $4`, [
        ...[id, query.state],
        ...[query.page_size, offsetOf(query)],
      ]),
      this.database.query<{ total: number }>(`SELECT count(*)::integer AS total ${matching}`, [
        id,
        query.state,
      ]),
    ]);
    return pageOf(query, rows.map(viewOfDelivery), counted?.total ?? 0);
  }

  async get(endpoint: Endpoint, id: string): Promise<WebhookDelivery> {
    const query = 'SELECT * FROM webhook_deliveries WHERE webhook_id = $1 AND id = $2';
    return found(await this.database.query(query, [endpoint.id, id]));
  }

  async restart(endpoint: Endpoint, id: string): Promise<WebhookDelivery> {
    await this.database.query(`${START_AGAIN} AND webhook_id = $1 AND id = $2`, [endpoint.id, id]);
    return this.get(endpoint, id);
  }

  /** Returns how many there were. */
  async restartUndelivered({ id }: Endpoint): Promise<number> {
    const [counted] = await this.database.query<{ total: number }>(
      `WITH restarted AS (
         ${START_AGAIN} AND webhook_id = $1 AND state IN ('pending', 'failed') AND type <> $2 RETURNING id
       )
       SELECT count(*)::integer AS total FROM restarted`,
      [id, TEST_PAYLOAD.type],
    );
    return counted?.total ?? 0;
  }
}

function found([delivery]: WebhookDelivery[]): WebhookDelivery {
  if (!delivery) throw notFound('delivery');
  return delivery;
}
