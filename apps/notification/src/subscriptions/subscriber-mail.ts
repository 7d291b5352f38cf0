import { sectionOf } from '@moderato/policy';
import type { Site } from '@moderato/tenancy';
import { excerpt } from '@moderato/text';
import type { News } from '../deliveries/delivery';
import { brief, linkTo, type Block, type Content } from '../mail/content';
import { CONFIRM_HOURS, topicOf, type Subscription, type SubscriptionLinks } from './subscription';

const QUOTED_IN_DIGEST = 500;

/** Anyone can have this sent to any address, so it holds not a word of theirs. */
export function confirmationMail(site: Site, subscription: Subscription, links: SubscriptionLinks): Content {
  return {
    from: site.name,
    subject: 'Confirm your subscription',
    blocks: [
      `Someone asked that ${topicOf(subscription)} of ${site.name} be mailed to this address.`,
      `If that was you, confirm it within ${CONFIRM_HOURS} hours.`,
      { buttons: [{ label: 'Confirm', url: links.confirm }] },
    ],
    footer: ['If it was not, ignore this mail. Nothing is sent until you confirm.'],
  };
}

/** It reads only what a quote says that readers see. */
export function subscriberMail(
  site: Site,
  subscription: Subscription,
  { unsubscribe }: SubscriptionLinks,
  { entries, total }: News,
): Content | undefined {
  const quotes = entries.flatMap((entry) => (entry.kind === 'published' ? entry.quote : []));
  const [first] = quotes;
  if (!first || !sectionOf(site.policy, subscription.target_type).notifications.subscriptions)
    return undefined;

  const [one, many] = subscription.comment_id ? ['reply', 'replies'] : ['comment', 'comments'];
  const news = total > 1 ? `${total.toLocaleString('en')} new ${many}` : `New ${one}`;
  const blocks = quotes.flatMap(({ shown }): Block[] => [
    `From ${brief(shown.name ?? 'a reader')}:`,
    { quote: total > 1 ? excerpt(shown.content, QUOTED_IN_DIGEST) : shown.content },
  ]);
  if (total > quotes.length) blocks.push(`And ${(total - quotes.length).toLocaleString('en')} more.`);
  return {
    from: site.name,
    subject: first.title ? `${news} on “${brief(first.title)}”` : news,
    blocks: [...blocks, ...linkTo('Read the discussion', first.url ?? site.url)],
    footer: [
      `You have subscribed to ${topicOf(subscription)} of ${site.name}.`,
      ...linkTo('Unsubscribe', unsubscribe),
    ],
    unsubscribe,
  };
}
