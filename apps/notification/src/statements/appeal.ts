import type { DomainEvent } from '@moderato/events';
import type { Site } from '@moderato/tenancy';
import type { NewDelivery } from '../deliveries/delivery';
import { addressIn, timeIn, type Block } from '../mail/content';
import { FOOTER, ground, reasonGiven, redress } from './statement';

const OUTCOMES = {
  approved: { ban: 'Your bans on this site have been lifted.', takeDown: 'The take-down has been reversed.' },
  rejected: { ban: 'The ban stays as it is.', takeDown: 'The comment stays hidden from all readers.' },
};

export function appealStatement({ time, data }: DomainEvent<'appeal.changed'>, site: Site): NewDelivery[] {
  const { appeal_id, status, comment_id, filed_at, personal } = data;
  const { notifications } = site.policy;
  const recipient = addressIn(personal.contact);
  if (status === 'pending' || !recipient || !notifications.statements) return [];

  const issuer = { ...notifications, name: site.name, url: site.url };
  const outcome = OUTCOMES[status][comment_id ? 'takeDown' : 'ban'];
  const blocks: Block[] = [
    `A person has reviewed your appeal against a ${comment_id ? 'take-down' : 'ban'}, and ${status} it. ${outcome}`,
    { facts: { Filed: timeIn(filed_at), Decided: timeIn(time), Comment: comment_id, Reference: appeal_id } },
    ...reasonGiven(personal.reason),
    ...(status === 'rejected' ? [...ground(issuer), ...redress(issuer, { mayAppeal: false })] : []),
  ];
  const letter = { from: site.name, subject: `Your appeal has been ${status}`, blocks, footer: FOOTER };
  return [
    { site: site.slug, kind: 'statement', occasion: `outcome:${appeal_id}`, recipient, comment_id, letter },
  ];
}
