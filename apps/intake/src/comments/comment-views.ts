import { COMMENT_STATUSES, isViaAkismet } from '@moderato/policy';
import type { Caller } from '@moderato/tenancy';
import { z } from 'zod';
import { reactionsView, viewOfReactions } from '../reactions/reaction';
import type { Comment } from './comment';
import type { ShownComment } from './shown-comment';
import { userOf, userView } from './user-view';
import { isBy, isShadowed, PRIVATE_STATUSES, statusSeenBy } from './visibility';

/** What a reader may see: no e-mail address, IP or score. */
export const publicView = z.object({
  id: z.uuid(),
  status: z.enum(COMMENT_STATUSES),
  target_type: z.string(),
  target_id: z.string(),
  parent_id: z.uuid().nullable(),
  thread_id: z.uuid().describe('The comment at the top, which may be this one.'),
  content: z.string().describe('As typed, but for masked words. Escape it before it goes into a page.'),
  content_html: z.string().describe('Its Markdown as HTML that is safe in a page.'),
  user: userView,
  is_mine: z.boolean(),
  ...reactionsView.shape,
  is_edited: z.boolean(),
  edited_at: z.iso.datetime().nullable(),
  created_at: z.iso.datetime(),
  updated_at: z.iso.datetime(),
});

const trustedView = publicView.extend({
  revision: z.int(),
  shadowed: z.boolean().describe('Its author is under a shadow ban, and is to be told that it is visible.'),
  spam_score: z.number().nullable().describe('From 0 to 1; null while pending.'),
  spam_rules: z.array(z.string()),
  reasons: z.array(z.string()),
});

const statusView = publicView.pick({ id: true, status: true });

/** @param forVisitors What a route adds to its answers to visitors. */
export function commentViewWith<Shape extends z.ZodRawShape>(forVisitors: Shape) {
  return z.union([
    trustedView.describe("For the site's key and the staff."),
    publicView.extend(forVisitors).describe('For a visitor, if it is visible, or their own and waiting.'),
    statusView.extend(forVisitors).describe('For a visitor otherwise.'),
  ]);
}

export const commentView = commentViewWith({});

export type PublicView = z.infer<typeof publicView>;
export type CommentView = z.infer<typeof commentView>;

export function viewFor(caller: Caller, readerId: string | null, comment: Comment): CommentView {
  const view = viewForReader(readerId, comment);
  const { id, status, revision, spam_score, spam_rules, reasons } = comment;
  if (caller !== 'visitor') {
    const user = { ...view.user, id: comment.author_id };
    return {
      ...view,
      status,
      user,
      revision,
      shadowed: isShadowed(comment),
      spam_score,
      spam_rules,
      reasons,
    };
  }
  const isShown = status === 'visible' || (view.is_mine && PRIVATE_STATUSES.includes(status));
  return isShown && !isViaAkismet(comment.target_type) ? view : { id, status: view.status };
}

export function viewForReader(readerId: string | null, comment: ShownComment): PublicView {
  const { id, target_type, target_id, parent_id, thread_id, masked, edited_at } = comment;
  const { content, content_html } = masked ?? comment;
  return {
    id,
    status: statusSeenBy(readerId, comment),
    target_type,
    target_id,
    parent_id,
    thread_id,
    content,
    content_html,
    user: userOf(comment),
    is_mine: isBy(readerId, comment),
    ...viewOfReactions(comment.reactions, comment.my_reaction),
    is_edited: edited_at !== null,
    edited_at: edited_at?.toISOString() ?? null,
    created_at: comment.created_at.toISOString(),
    updated_at: new Date(comment.updated_at).toISOString(),
  };
}
