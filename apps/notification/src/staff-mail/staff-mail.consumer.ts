import type { DomainEvent } from '@moderato/events';
import { sectionOf } from '@moderato/policy';
import { SiteDirectory } from '@moderato/tenancy';
import { Controller } from '@nestjs/common';
import { EventPattern, Payload } from '@nestjs/microservices';
import { Courier } from '../deliveries/courier';
import { Deliveries, type NewDelivery } from '../deliveries/deliveries';
import { staffMessage } from './staff-message';

/** Only notes what mail is due. The courier sends it, so that a slow mail server holds up no event. */
@Controller()
export class StaffMailConsumer {
  constructor(
    private readonly directory: SiteDirectory,
    private readonly deliveries: Deliveries,
    private readonly courier: Courier,
  ) {}

  @EventPattern('comment.decided')
  async onDecided(@Payload() events: DomainEvent<'comment.decided'>[]): Promise<void> {
    const noteworthy = events.filter(({ data }) => data.automatic?.notify);
    const due = (await Promise.all(noteworthy.map((event) => this.mailFor(event)))).flat();
    if (due.length === 0) return;
    await this.deliveries.add(due);
    this.courier.wake();
  }

  private async mailFor({ site: slug, data }: DomainEvent<'comment.decided'>): Promise<NewDelivery[]> {
    const thatDecided = await this.directory.policyAt(slug, data.policy_version);
    const site = await this.directory.site(slug);
    // Today's list, so that someone who has left gets no mail from a backlog.
    const policy = site && site.policyVersion > data.policy_version ? site.policy : thatDecided;
    const { moderators, owner } = sectionOf(policy, data.target_type).notifications;
    const { owner_email, author } = data.personal;
    const message = staffMessage(site?.name ?? slug, slug, data);
    const staff = [...moderators, ...(owner && owner_email ? [owner_email] : [])].map((address) =>
      address.toLowerCase(),
    );
    const others = staff.filter((address) => address !== author.email?.toLowerCase());
    // Anyone can type a moderator's address, and that must not leave a comment unseen by all.
    return (others.length === 0 && data.author_id === null ? staff : others).map((recipient) => ({
      site: slug,
      comment_id: data.comment_id,
      occasion: `decided:${data.revision}`,
      recipient,
      message,
    }));
  }
}
