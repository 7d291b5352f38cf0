import { Database } from '@moderato/database';
import type { DomainEvent } from '@moderato/events';
import { isViaAkismet } from '@moderato/policy';
import { Injectable } from '@nestjs/common';
import { addDeliveries } from '../deliveries/add-deliveries';
import { Courier } from '../deliveries/courier';
import { Deliveries } from '../deliveries/deliveries';
import type { NewDelivery } from '../deliveries/delivery';
import { commentNews, moderatorsToTell } from '../moderators/moderator-news';
import { saveQuotes } from '../standings/quotes';
import { changesOf, standingAfter, type Standing } from '../standings/standing';
import { Standings } from '../standings/standings';
import { takeDownStatement } from '../statements/take-down';
import { Announcer } from '../subscriptions/announcer';
import { Subscriptions } from '../subscriptions/subscriptions';
import { Audiences } from './audiences';

type Decided = DomainEvent<'comment.decided'>;

/** Notes what mail each decision brings. The courier sends it, so that a slow mail server holds up no event. */
@Injectable()
export class CommentMail {
  constructor(
    private readonly database: Database,
    private readonly audiences: Audiences,
    private readonly standings: Standings,
    private readonly subscriptions: Subscriptions,
    private readonly deliveries: Deliveries,
    private readonly announcer: Announcer,
    private readonly courier: Courier,
  ) {}

  async note(events: Decided[]): Promise<void> {
    const unheard: Standing[] = [];
    const others: Decided[] = [];
    for (const event of events) {
      if (await this.mayBringMail(event)) others.push(event);
      else unheard.push(standingAfter(event));
    }
    // Even these are remembered, or a later edit could pass for a first publication.
    await this.standings.save(unheard);
    if (others.length > 0) await this.noteChanges(others);
  }

  private async mayBringMail({ site, data }: Decided): Promise<boolean> {
    if (isViaAkismet(data.target_type)) return false;
    if (data.automatic === null || data.revision > 1) return true;
    if (data.status === 'visible' && (await this.subscriptions.anyOn(site))) return true;
    if (!data.automatic.notify) return false;
    return moderatorsToTell(data, await this.audiences.of(site, data.policy_version)).length > 0;
  }

  private async noteChanges(events: Decided[]): Promise<void> {
    const changes = changesOf(events, await this.standings.of(events.map(({ data }) => data.comment_id)));
    if (changes.length === 0) return;
    const mail: NewDelivery[] = [];
    for (const change of changes) {
      const audience = await this.audiences.of(change.event.site, change.event.data.policy_version);
      mail.push(...commentNews(change, audience), ...takeDownStatement(change, audience.site));
    }
    const latest = changes.filter(({ isLatest }) => isLatest);
    const published = changes.filter(({ isFirstPublication }) => isFirstPublication);
    const onceHeld = published.filter(({ after }) => after.was_flagged).map(({ after }) => after.id);
    const listed = mail.flatMap(({ list, comment_id }) => (list && comment_id ? comment_id : []));

    const announced = await this.database.transaction(async (transaction) => {
      await this.standings.save(
        latest.map(({ after }) => after),
        transaction,
      );
      await this.deliveries.withdrawHeld(transaction, onceHeld);
      await addDeliveries(transaction, mail);
      const ids = await this.announcer.add(
        transaction,
        published.map(({ event }) => event),
      );
      await saveQuotes(
        transaction,
        latest.map(({ event }) => event.data),
        [...listed, ...ids],
      );
      return ids;
    });
    if (mail.length > 0) this.courier.wake();
    if (announced.length > 0) this.announcer.wake();
  }
}
