import { COMMENT_STATUSES } from '@moderato/policy';
import type { Caller } from '@moderato/tenancy';
import { z } from 'zod';
import type { Comment } from './comment';
import { isWebAddress } from './web-address';

/** What anyone may see: no e-mail address, IP or score. */
export const publicView = z.object({
  id: z.uuid(),
  status: z.enum(COMMENT_STATUSES),
  target_type: z.string(),
  target_id: z.string(),
  parent_id: z.uuid().nullable(),
  content: z.string().describe('As typed, but for masked words. Escape it before it goes into a page.'),
  content_html: z.string().describe('Its Markdown as HTML that is safe in a page.'),
  user: z.object({ id: z.string().nullable(), name: z.string().nullable(), url: z.string().nullable() }),
  is_edited: z.boolean(),
  edited_at: z.iso.datetime().nullable(),
  created_at: z.iso.datetime(),
  updated_at: z.iso.datetime(),
});

const trustedView = publicView.extend({
  revision: z.int(),
  spam_score: z.number().nullable().describe('From 0 to 1; null while pending.'),
  spam_rules: z.array(z.string()),
  reasons: z.array(z.string()),
});

const statusView = publicView.pick({ id: true, status: true });

export const commentView = z.union([
  trustedView.describe("For the site's key and the operator."),
  publicView.describe('For a visitor, once the comment is visible.'),
  statusView.describe('For a visitor, until then.'),
]);

export type PublicView = z.infer<typeof publicView>;
export type CommentView = z.infer<typeof commentView>;

export function viewFor(caller: Caller, comment: Comment): CommentView {
  const { id, status, revision, spam_score, spam_rules, reasons } = comment;
  if (caller !== 'visitor') return { ...viewForAnyone(comment), revision, spam_score, spam_rules, reasons };
  if (status === 'visible') return viewForAnyone(comment);
  // A spammer who could tell the two apart could tune their text until it passes.
  return { id, status: status === 'spam' ? 'held' : status };
}

export function viewForAnyone(comment: Comment): PublicView {
  const { id, status, target_type, target_id, parent_id, masked, author_id, author } = comment;
  const { content, content_html } = masked ?? comment;
  const url = author.url !== null && isWebAddress(author.url) ? author.url : null;
  return {
    id,
    status,
    target_type,
    target_id,
    parent_id,
    content,
    content_html,
    user: { id: author_id, name: (masked ?? author).name, url },
    is_edited: comment.revision > 1,
    edited_at: null,
    created_at: comment.created_at.toISOString(),
    updated_at: new Date(comment.updated_at).toISOString(),
  };
}
