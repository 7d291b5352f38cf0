import type { DomainEvent } from '@moderato/events';
import type { Site } from '@moderato/tenancy';
import type { NewDelivery } from '../deliveries/delivery';
import { addressIn, timeIn, type Block } from '../mail/content';
import type { Standing } from '../standings/standing';
import { automation, cause, FOOTER, ground, reasonGiven, redress, type Issuer } from './statement';

const OPERATOR: Issuer = { name: 'Moderato', url: null, terms_url: null, redress_contact: null };

export function banOccasion(banId: string): string {
  return `ban:${banId}`;
}

/** `site` is `undefined` for a ban across sites, and `comment` is the one that led to the ban. */
export function banStatement(
  event: DomainEvent<'ban.changed'>,
  site: Site | undefined,
  comment: Standing | undefined,
): NewDelivery[] {
  const { ban_id, shadow, since, until, removes_comments, by, personal } = event.data;
  const recipient = addressIn(personal.contact);
  if (shadow || !recipient || site?.policy.notifications.statements === false) return [];

  const issuer = site ? { ...site.policy.notifications, name: site.name, url: site.url } : OPERATOR;
  const where = site?.name ?? 'every site that this service moderates';
  const blocks: Block[] = [
    `You have been banned from commenting on ${where}, from any country.`,
    removes_comments
      ? 'Your earlier comments have been taken down too.'
      : 'The ban removes none of your earlier comments.',
    { facts: { From: timeIn(since), Until: until ? timeIn(until) : 'No end date', Reference: ban_id } },
    { heading: 'Why' },
    event.data.comment_id ? `One of your comments led to the ban. ${cause(comment)}` : cause(undefined),
    ...reasonGiven(personal.reason),
    ...ground(issuer),
    ...automation(by, comment),
    ...redress(issuer, { mayAppeal: true }),
  ];
  const letter = {
    from: issuer.name,
    subject: 'You have been banned from commenting',
    blocks,
    footer: FOOTER,
  };
  return [{ site: event.site, kind: 'statement', occasion: banOccasion(ban_id), recipient, letter }];
}
