import { Database, type Sql } from '@moderato/database';
import type { DomainEvent } from '@moderato/events';
import { Logger } from '@moderato/observability';
import { Background } from '@moderato/service';
import { isPurged } from '@moderato/tombstones';
import { Injectable } from '@nestjs/common';
import { addDeliveries } from '../deliveries/add-deliveries';
import { Courier } from '../deliveries/courier';
import type { Job } from '../lanes/job-table';
import { Lanes } from '../lanes/lanes';
import { addressIn } from '../mail/content';
import { publicationOf } from '../moderators/moderator-news';

const SUBSCRIBERS_AT_ONCE = 500;

/** Those who had subscribed when the comment was published, except its author. */
const SUBSCRIBERS = `
  (subscription.site, subscription.target_type, subscription.target_id) = (news.site, news.target_type, news.target_id)
  AND (subscription.comment_id IS NULL OR subscription.comment_id = news.parent_id)
  AND confirmed_at <= news.published_at
  AND email IS DISTINCT FROM news.author_email AND (user_id = news.author_id) IS NOT TRUE`;

/** Turns a first publication into a mail for each subscriber. That can be thousands, so it has a lane for each site. */
@Injectable()
export class Announcer extends Lanes<Job & { site: string }, 'site'> {
  constructor(
    private readonly courier: Courier,
    database: Database,
    logger: Logger,
    background: Background,
  ) {
    super(database, logger, background, {
      table: 'announcements',
      lane: 'site',
      places: { perLane: 1, inAll: 2 },
    });
  }

  /** Returns the ids of the comments that have a subscriber. */
  async add(sql: Sql, events: DomainEvent<'comment.decided'>[]): Promise<string[]> {
    if (events.length === 0) return [];
    const rows = events.map(({ site, time, data }) => {
      const { comment_id: id, target_type, target_id, parent_id, author_id, personal } = data;
      const author_email = addressIn(personal.author.email);
      return { id, site, target_type, target_id, parent_id, author_id, author_email, published_at: time };
    });
    const added = await sql.query<{ id: string }>(
      `INSERT INTO announcements (id, site, target_type, target_id, parent_id, author_id, author_email, published_at)
       SELECT id, site, target_type, target_id, parent_id, author_id, author_email, published_at
       FROM json_populate_recordset(NULL::announcements, $1) AS news
       WHERE EXISTS (SELECT FROM subscriptions AS subscription WHERE ${SUBSCRIBERS}) AND NOT ${isPurged('news.id')}
       ON CONFLICT DO NOTHING RETURNING id`,
      [JSON.stringify(rows)],
    );
    return added.map(({ id }) => id);
  }

  /** After a crash it starts again, and those who have their mail are passed over. */
  protected async run({ id, site }: Job & { site: string }): Promise<void> {
    const subscribers = await this.database.query<{ list: string; recipient: string }>(
      `SELECT DISTINCT ON (email) subscription.id AS list, email AS recipient
       FROM announcements AS news JOIN subscriptions AS subscription ON ${SUBSCRIBERS}
       WHERE news.id = $1 ORDER BY email, subscription.comment_id NULLS LAST`,
      [id],
    );
    const news = { ...publicationOf(id), site, comment_id: id };
    while (subscribers.length > 0) {
      const mail = subscribers
        .splice(0, SUBSCRIBERS_AT_ONCE)
        .map((subscriber) => ({ ...news, ...subscriber }));
      await addDeliveries(this.database, mail);
      this.courier.wake();
    }
    await this.database.query('DELETE FROM announcements WHERE id = $1', [id]);
  }
}
