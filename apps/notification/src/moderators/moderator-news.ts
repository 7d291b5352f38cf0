import type { CommentDecided, DomainEvent } from '@moderato/events';
import { moderatorsOf, type Moderator } from '@moderato/mail-links';
import { sectionOf } from '@moderato/policy';
import { MODERATORS_LIST, type NewDelivery } from '../deliveries/delivery';
import { addressIn } from '../mail/content';
import type { Audience } from '../news/audiences';
import { isRecent } from '../pruning/retention';
import type { Change } from '../standings/standing';
import { digestTime } from './digest-time';

/** Never its author, nor the one who has just ruled on it. */
export function moderatorsToTell(comment: CommentDecided, { site, staff }: Audience): Moderator[] {
  const { target_type, personal, by } = comment;
  const author = addressIn(personal.author.email);
  return moderatorsOf(site.policy, staff, { target_type, owner_email: personal.owner_email }).filter(
    ({ address, mail, actor }) =>
      mail !== 'none' && address !== author && (by.id === undefined || actor.id !== by.id),
  );
}

export function commentNews(change: Change, audience: Audience): NewDelivery[] {
  const { site, data } = change.event;
  const news = newsOf(change, sectionOf(audience.site.policy, data.target_type).notifications.mail);
  if (!news) return [];
  return moderatorsToTell(data, audience).map((to) => ({
    ...news,
    ...listed(to),
    site,
    comment_id: data.comment_id,
  }));
}

export function publicationOf(commentId: string) {
  return {
    kind: 'published' as const,
    occasion: `published:${commentId}`,
    while_status: ['visible' as const],
  };
}

export function appealOccasion(appealId: string): string {
  return `appeal:${appealId}`;
}

export function appealNews({ site, data }: DomainEvent<'appeal.changed'>, audience: Audience): NewDelivery[] {
  const { appeal_id, comment_id, user_id, personal } = data;
  const { policy } = audience.site;
  if (policy.notifications.mail === 'none') return [];
  const letter = { user_id, message: personal.message };
  return moderatorsOf(policy, audience.staff)
    .filter(({ address, mail }) => mail !== 'none' && address !== addressIn(personal.contact))
    .map((to) => ({
      ...listed(to),
      site,
      comment_id,
      kind: 'appeal',
      occasion: appealOccasion(appeal_id),
      letter,
    }));
}

function newsOf(
  { event: { data }, after, isFirstPublication, isLatest }: Change,
  mail: 'none' | 'held' | 'all',
) {
  const { comment_id, revision, sequence, status, automatic, ruling } = data;
  if (isFirstPublication) {
    // Of an old comment, the record of who was told of its hold may have been pruned.
    const isWanted = automatic?.notify ?? (mail === 'all' && isRecent(data.submitted_at));
    return isWanted ? publicationOf(comment_id) : undefined;
  }
  if (status !== 'held' || !isLatest || ruling || !(automatic?.notify ?? mail !== 'none')) return undefined;
  // If it is approved while this mail is on its way out, the mail tells of that instead.
  const orPublished = mail === 'all' && !after.was_published;
  return {
    kind: 'held' as const,
    occasion: `held:${comment_id}:${revision}:${sequence}`,
    while_status: orPublished ? [status, 'visible' as const] : [status],
    while_revision: revision,
  };
}

function listed({ address, mail }: Moderator) {
  return { recipient: address, list: MODERATORS_LIST, digest_at: digestTime(mail, Date.now()) };
}
