import { ALL_SITES, type DomainEvent } from '@moderato/events';
import { Controller } from '@nestjs/common';
import { EventPattern, Payload } from '@nestjs/microservices';
import { Courier } from '../deliveries/courier';
import { Deliveries } from '../deliveries/deliveries';
import type { NewDelivery } from '../deliveries/delivery';
import { timeIn } from '../mail/content';
import { Audiences } from '../news/audiences';

/** Someone is waiting for these, so they do not queue behind comments. */
const ACCOUNTS_LANE = { lane: 'accounts' };

/** Mails the links that let staff in. A repeat after pruning sends nothing, since its link has expired. */
@Controller()
export class AccountsConsumer {
  constructor(
    private readonly audiences: Audiences,
    private readonly deliveries: Deliveries,
    private readonly courier: Courier,
  ) {}

  @EventPattern('staff.invited', ACCOUNTS_LANE)
  async onInvited(@Payload() events: DomainEvent<'staff.invited'>[]): Promise<void> {
    const mail: NewDelivery[] = [];
    for (const event of events) mail.push(invitation(event, (await this.audiences.of(event.site)).site.name));
    await this.deliveries.add(mail);
    this.courier.wake();
  }

  @EventPattern('staff.recovery-requested', ACCOUNTS_LANE)
  async onRecoveryRequested(@Payload() events: DomainEvent<'staff.recovery-requested'>[]): Promise<void> {
    await this.deliveries.add(events.map(recovery));
    this.courier.wake();
  }
}

function invitation({ site, data }: DomainEvent<'staff.invited'>, siteName: string): NewDelivery {
  const { invitation_id, role, by, expires_at, sealed_link, personal } = data;
  const content = {
    from: siteName,
    subject: 'You are invited to join the staff',
    blocks: [
      `You have been invited to work on the comments of ${siteName}.`,
      { facts: { Role: role, 'Invited by': by.name, 'Valid until': timeIn(expires_at) } },
    ],
    footer: ['The link works once. If you did not expect it, you can ignore this mail.'],
  };
  const letter = { content, label: 'Accept the invitation', sealed_link, sealed_for: site, expires_at };
  return { site, kind: 'access', occasion: `invitation:${invitation_id}`, recipient: personal.email, letter };
}

function recovery({ data }: DomainEvent<'staff.recovery-requested'>): NewDelivery {
  const { staff_id, expires_at, sealed_link, personal } = data;
  const content = {
    from: 'Moderato',
    subject: 'Sign in, and set a new password',
    blocks: [
      `Someone asked for a way into your account. This link signs you in once, until ${timeIn(expires_at)}.`,
    ],
    footer: ['If it was not you, you can ignore this mail. Your password stays as it is.'],
  };
  const letter = { content, label: 'Sign in', sealed_link, sealed_for: staff_id, expires_at };
  const occasion = `recovery:${staff_id}:${expires_at}`;
  return { site: ALL_SITES, kind: 'access', occasion, recipient: personal.email, letter };
}
