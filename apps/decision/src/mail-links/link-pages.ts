import type { CommentDecided } from '@moderato/events';
import { markup, type HtmlPage } from '@moderato/http';
import { LINK_DAYS, type LinkAction } from '@moderato/mail-links';
import type { CommentStatus } from '@moderato/policy';

const WORDING: Record<LinkAction, { question: string; button: string; done: string }> = {
  approve: { question: 'Approve this comment?', button: 'Approve', done: 'The comment is published' },
  spam: {
    question: 'Mark this comment as spam?',
    button: 'Mark as spam',
    done: 'The comment is marked as spam',
  },
};

const STANDING: Record<CommentStatus, string> = {
  pending: 'being checked',
  visible: 'published',
  held: 'waiting for a moderator',
  spam: 'marked as spam',
  hidden: 'taken down',
  rejected: 'refused',
  deleted: 'deleted',
};

export function refusal(status: number, title: string, cause: string): HtmlPage {
  return { status, title, body: markup`<p>${cause}</p><p>Nothing has been changed.</p>` };
}

export const UNREADABLE = refusal(
  404,
  'This link does not work',
  `It is more than ${LINK_DAYS} days old, or a part of it is missing. The comment is still in the console.`,
);
export const GONE = refusal(410, 'This link is out of date', 'The comment has been deleted.');
export const NO_MODERATOR = refusal(
  403,
  'This link no longer works',
  'The address that it was sent to does not moderate this comment any more.',
);

export function stalePage({ status }: CommentDecided, wasEdited: boolean): HtmlPage {
  const change = wasEdited ? 'The comment has been edited' : 'The comment has been dealt with';
  return refusal(
    409,
    'This link is out of date',
    `${change} since the mail was sent, and is now ${STANDING[status]}.`,
  );
}

export function questionPage(comment: CommentDecided, action: LinkAction): HtmlPage {
  const { target, target_type, target_id, author_id, status, reasons, personal } = comment;
  const body = markup`<dl>
<dt>Author</dt><dd>${personal.author.name ?? author_id}</dd>
<dt>On</dt><dd>${target?.title ?? `${target_type} ${target_id}`}</dd>
<dt>Status</dt><dd>${STANDING[status]}</dd>
${status === 'held' && markup`<dt>Why</dt><dd>${reasons.join(' ')}</dd>`}
</dl>
<blockquote dir="auto">${personal.content}</blockquote>`;
  return { title: WORDING[action].question, body, button: WORDING[action].button };
}

export function donePage(action: LinkAction): HtmlPage {
  return {
    title: WORDING[action].done,
    body: markup`<p>You can close this page, or undo it in the console.</p>`,
  };
}
