import { isMember, sectionOf } from '@moderato/policy';
import type { Site } from '@moderato/tenancy';
import type { NewDelivery } from '../deliveries/delivery';
import { addressIn, timeIn, type Block } from '../mail/content';
import { quoteOf } from '../standings/quotes';
import type { Change } from '../standings/standing';
import { automation, cause, FOOTER, ground, reasonGiven, redress } from './statement';

export function takeDownStatement({ event: { time, data }, after }: Change, site: Site): NewDelivery[] {
  const { comment_id, revision, sequence, status, ruling, personal } = data;
  const isTakeDown = status === 'hidden' && ruling?.ban_id === null && ruling.previous_status !== 'hidden';
  const { notifications } = sectionOf(site.policy, data.target_type);
  // A guest can type anyone's address.
  const recipient = isMember(data.author_id) && addressIn(personal.author.email);
  if (!isTakeDown || !recipient || !notifications.statements || after.is_shadowed) return [];

  const { title, url, content } = quoteOf(data);
  const issuer = { ...notifications, name: site.name, url: url ?? site.url };
  const blocks: Block[] = [
    `Your comment on ${site.name} has been taken down. It is hidden from all readers, in every country, with no end date.`,
    {
      facts: { On: title, Written: timeIn(data.submitted_at), Decided: timeIn(time), Reference: comment_id },
    },
    { quote: content },
    { heading: 'Why' },
    `A moderator found that the comment breaks the site's rules. ${cause(after)}`,
    ...reasonGiven(personal.note),
    ...ground(issuer),
    ...automation(data.by, after),
    ...redress(issuer, { mayAppeal: true }),
  ];
  return [
    {
      site: site.slug,
      kind: 'statement',
      occasion: `take-down:${comment_id}:${revision}:${sequence}`,
      recipient,
      comment_id,
      while_status: ['hidden', 'deleted'],
      letter: { from: site.name, subject: 'Your comment has been taken down', blocks, footer: FOOTER },
    },
  ];
}
