import type { CommentStatus } from '@moderato/policy';
import type { Standing } from '../../comments/comment';

/** Always sent with status 200. Clients compare the whole body, so it ends in no line break. */
export interface Answer {
  body: string;
  headers?: Record<string, string>;
  /** The stored comment that it is about, whose id is the GUID. */
  commentId?: string;
}

const RECHECK_AFTER_SECONDS = '60';

export const THANKS: Answer = { body: 'Thanks for making the web a better place.' };

export function failure(body: string, help: string): Answer {
  return { body, headers: { 'x-akismet-debug-help': help } };
}

/**
 * Neither `true` nor `false`. Most clients read no headers, and would publish on a provisional `false`. On this,
 * WordPress holds the comment and asks again later, and libraries raise an error.
 */
export function notNow(help: string): Answer {
  const headers = { 'x-akismet-debug-help': help, 'x-akismet-recheck-after': RECHECK_AFTER_SECONDS };
  return { body: 'No answer yet. Ask again.', headers };
}

/** Akismet has two answers, and only what may be published is `false`. The header tells the rest apart. */
export function verdict(status: CommentStatus, { discard = false, help = '' } = {}): Answer {
  return {
    body: String(status !== 'visible'),
    headers: {
      'x-moderato-status': status,
      ...(discard && { 'x-akismet-pro-tip': 'discard' }),
      ...(help !== '' && { 'x-akismet-debug-help': help }),
    },
  };
}

/** A refusal that its author could have mended is not discarded: they never hear of it. */
export function verdictOn({ id, status, refusal }: Standing): Answer {
  const discard = status === 'rejected' && ['spam', 'banned'].includes(refusal?.code ?? '');
  const answer =
    status === 'pending'
      ? notNow('The comment is stored, and has no verdict yet.')
      : verdict(status, { discard });
  return { ...answer, commentId: id };
}

export function json(value: object): Answer {
  return { body: JSON.stringify(value) };
}
