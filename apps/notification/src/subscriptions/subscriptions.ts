import { FreshCache } from '@moderato/concurrency';
import { Database } from '@moderato/database';
import { newId } from '@moderato/events';
import { Environment, readPublicUrl } from '@moderato/settings';
import type { Site } from '@moderato/tenancy';
import { Injectable } from '@nestjs/common';
import { randomBytes } from 'node:crypto';
import { addDeliveries } from '../deliveries/add-deliveries';
import { confirmationMail } from './subscriber-mail';
import { CONFIRM_HOURS, mailboxOf, type Subscription, type SubscriptionLinks } from './subscription';

/** Requests that one inbox has left unanswered, for each site. So a stranger gets at most this many a day. */
const MAX_UNCONFIRMED = 3;

export const HAS_LAPSED = `confirmed_at IS NULL AND created_at < now() - interval '${CONFIRM_HOURS} hours'`;
export const TOKEN_FORM = /^[\da-f]{40}$/;

type Request = Pick<Subscription, 'target_type' | 'target_id' | 'comment_id' | 'email' | 'user_id'>;

@Injectable()
export class Subscriptions {
  private readonly base: string;
  private readonly sitesWithAny = new FreshCache(
    async (site) =>
      (await this.database.query('SELECT FROM subscriptions WHERE site = $1 LIMIT 1', [site])).length > 0,
    { maxAgeMs: 400, maxEntries: 20_000 },
  );

  constructor(
    private readonly database: Database,
    environment: Environment,
  ) {
    this.base = `${readPublicUrl(environment)}/api/v1/subscriptions`;
  }

  /** Asks the address to confirm. It does nothing, and does not say so, for a repeat or over the limit. */
  async request(site: Site, { target_type, target_id, comment_id, email, user_id }: Request): Promise<void> {
    const inbox = [site.slug, mailboxOf(email)];
    await this.database.transaction(async (transaction) => {
      await transaction.query('SELECT pg_advisory_xact_lock(hashtext($1), hashtext($2))', inbox);
      await transaction.query(
        `DELETE FROM subscriptions WHERE site = $1 AND mailbox = $2 AND ${HAS_LAPSED}`,
        inbox,
      );
      const added = await transaction.query<Subscription>(
        `INSERT INTO subscriptions (site, mailbox, id, token, target_type, target_id, comment_id, email, user_id)
         SELECT $1, $2, $3, $4, $5, $6, $7, $8, $9
         WHERE (SELECT count(*) FROM subscriptions WHERE site = $1 AND mailbox = $2 AND confirmed_at IS NULL) < $10
         ON CONFLICT DO NOTHING RETURNING *`,
        [
          ...inbox,
          newId(),
          randomBytes(20).toString('hex'),
          target_type,
          target_id,
          comment_id,
          email,
          user_id,
          MAX_UNCONFIRMED,
        ],
      );
      await addDeliveries(
        transaction,
        added.map((subscription) => ({
          site: site.slug,
          kind: 'confirmation',
          occasion: `confirmation:${subscription.id}`,
          recipient: email,
          letter: confirmationMail(site, subscription, this.linksOf(subscription)),
        })),
      );
    });
    this.sitesWithAny.clear();
  }

  async anyOn(site: string): Promise<boolean> {
    return (await this.sitesWithAny.get(site)) ?? false;
  }

  async withId(id: string): Promise<Subscription | undefined> {
    return (await this.database.query<Subscription>('SELECT * FROM subscriptions WHERE id = $1', [id]))[0];
  }

  async withToken(token: string): Promise<Subscription | undefined> {
    const query = `SELECT * FROM subscriptions WHERE token = $1 AND NOT (${HAS_LAPSED})`;
    return (await this.database.query<Subscription>(query, [token]))[0];
  }

  async confirm({ id }: Subscription): Promise<void> {
    await this.database.query(
      'UPDATE subscriptions SET confirmed_at = now() WHERE id = $1 AND confirmed_at IS NULL',
      [id],
    );
  }

  async end({ id }: Subscription): Promise<void> {
    await this.database.query('DELETE FROM subscriptions WHERE id = $1', [id]);
  }

  /** Unconfirmed ones lapse by themselves. Deleting a comment must not clear the count against an inbox. */
  async endForComments(ids: string[]): Promise<void> {
    await this.database.query(
      'DELETE FROM subscriptions WHERE comment_id = ANY ($1) AND confirmed_at IS NOT NULL',
      [ids],
    );
  }

  linksOf({ token }: Subscription): SubscriptionLinks {
    return { confirm: `${this.base}/confirm/${token}`, unsubscribe: `${this.base}/unsubscribe/${token}` };
  }
}
