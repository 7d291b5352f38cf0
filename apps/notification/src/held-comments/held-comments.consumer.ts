import type { DomainEvent } from '@moderato/events';
import { SiteDirectory } from '@moderato/tenancy';
import { Controller } from '@nestjs/common';
import { EventPattern, Payload } from '@nestjs/microservices';
import { Courier } from '../deliveries/courier';
import { Deliveries, type NewDelivery } from '../deliveries/deliveries';
import { heldMessage } from './held-message';

/** Only notes what mail is due. The courier sends it, so that a slow mail server holds up no event. */
@Controller()
export class HeldCommentsConsumer {
  constructor(
    private readonly directory: SiteDirectory,
    private readonly deliveries: Deliveries,
    private readonly courier: Courier,
  ) {}

  @EventPattern('comment.decided')
  async onDecided(@Payload() events: DomainEvent<'comment.decided'>[]): Promise<void> {
    const held = events.filter(({ data }) => data.automatic?.action === 'hold');
    const due = (await Promise.all(held.map((event) => this.mailFor(event)))).flat();
    if (due.length === 0) return;
    await this.deliveries.add(due);
    this.courier.wake();
  }

  private async mailFor({ site: slug, data }: DomainEvent<'comment.decided'>): Promise<NewDelivery[]> {
    const thatDecided = await this.directory.policyAt(slug, data.policy_version);
    const site = await this.directory.site(slug);
    // Today's list, so that someone who has left gets no mail from a backlog.
    const { moderators } = (site && site.policyVersion > data.policy_version ? site.policy : thatDecided)
      .notifications;
    const message = heldMessage(site?.name ?? slug, slug, data);
    return moderators.map((address) => ({
      site: slug,
      comment_id: data.comment_id,
      occasion: `held:${data.revision}`,
      recipient: address.toLowerCase(),
      message,
    }));
  }
}
