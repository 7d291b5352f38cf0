import { Database } from '@moderato/database';
import { ALL_SITES, type DomainEvent } from '@moderato/events';
import { withoutErased } from '@moderato/tombstones';
import { Controller } from '@nestjs/common';
import { EventPattern, Payload } from '@nestjs/microservices';
import { Courier } from '../deliveries/courier';
import { Deliveries } from '../deliveries/deliveries';
import type { NewDelivery } from '../deliveries/delivery';
import { appealNews, appealOccasion } from '../moderators/moderator-news';
import { isRecent } from '../pruning/retention';
import { Standings } from '../standings/standings';
import { appealStatement } from '../statements/appeal';
import { banOccasion, banStatement } from '../statements/ban';
import { Webhooks } from '../webhooks/webhooks';
import { Audiences } from './audiences';

@Controller()
export class BansConsumer {
  constructor(
    private readonly database: Database,
    private readonly audiences: Audiences,
    private readonly standings: Standings,
    private readonly deliveries: Deliveries,
    private readonly courier: Courier,
    private readonly webhooks: Webhooks,
  ) {}

  @EventPattern('ban.changed')
  async onBanChanged(@Payload() all: DomainEvent<'ban.changed'>[]): Promise<void> {
    const events = await withoutErased(this.database, all);
    const created = events.filter(({ time, data }) => data.change === 'created' && isRecent(time));
    const causes = await this.standings.of(created.flatMap(({ data }) => data.comment_id ?? []));
    const mail: NewDelivery[] = [];
    for (const event of created) {
      const site = event.site === ALL_SITES ? undefined : (await this.audiences.of(event.site)).site;
      const cause = causes.find(({ id, site }) => id === event.data.comment_id && site === event.site);
      mail.push(...banStatement(event, site, cause));
    }
    const ended = events.filter(({ data }) => data.lifted).map(({ data }) => banOccasion(data.ban_id));
    await this.post(mail, ended);
    await this.webhooks.tell(events);
  }

  @EventPattern('appeal.changed')
  async onAppealChanged(@Payload() all: DomainEvent<'appeal.changed'>[]): Promise<void> {
    const events = await withoutErased(this.database, all);
    const mail: NewDelivery[] = [];
    for (const event of events.filter(({ time }) => isRecent(time))) {
      const audience = await this.audiences.of(event.site);
      const isNew = event.data.status === 'pending';
      mail.push(...(isNew ? appealNews(event, audience) : appealStatement(event, audience.site)));
    }
    const answered = events.filter(({ data }) => data.status !== 'pending');
    await this.post(
      mail,
      answered.map(({ data }) => appealOccasion(data.appeal_id)),
    );
    await this.webhooks.tell(events);
  }

  private async post(mail: NewDelivery[], overtaken: string[]): Promise<void> {
    await this.deliveries.add(mail, overtaken);
    this.courier.wake();
  }
}
