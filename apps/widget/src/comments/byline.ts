import type { Comment } from '../api/types';
import type { Context } from '../discussion/context';
import { linkTo } from '../discussion/linked-comment';
import { h, type Child } from '../dom/h';
import { icon } from '../dom/icons';
import { OUTSIDE_LINK } from '../dom/rich-text';

export const STAFF_ROLES: (string | null | undefined)[] = ['moderator', 'admin'];

export function nameOf(user: { name: string | null; username: string | null }, { t }: Context): string {
  return user.name ?? user.username ?? t.anonymous;
}

/** @param answered The comment that it answers, where the indentation does not show that. */
export function byline(context: Context, comment: Comment, answered?: Comment): Child {
  const { t, times } = context;
  const { user, created_at, edited_at } = comment;
  const name = h('bdi', { className: 'author' }, nameOf(user, context));
  const time = h('time', { dateTime: created_at, title: times.exactly(created_at) }, times.ago(created_at));
  return [
    user.url && /^https?:/i.test(user.url) ? h('a', { href: user.url, ...OUTSIDE_LINK }, name) : name,
    STAFF_ROLES.includes(user.role) && h('span', { className: 'badge staff' }, t.moderator),
    comment.is_mine && h('span', { className: 'badge' }, t.you),
    answered &&
      h(
        'span',
        { className: 'answered' },
        icon('reply'),
        h('span', { className: 'unseen' }, t.replyingTo),
        h('bdi', {}, nameOf(answered.user, context)),
      ),
    h('a', { className: 'time', href: linkTo(comment) }, time),
    edited_at && h('span', { title: times.exactly(edited_at) }, `(${t.edited})`),
  ];
}
