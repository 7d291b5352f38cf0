import { excerpt } from '@moderato/text';
import { Skip, type Draft } from './entry';

const YES = ['1', 'true', 'yes', 't', 'y'];
const NO = ['0', 'false', 'no', 'f', 'n'];

/** WordPress's trash can be restored, and so can `hidden`. A `deleted` comment has lost its text. */
const WORDS: [Draft['status'], string[]][] = [
  ['visible', [...YES, 'visible', 'approved', 'approve', 'accepted', 'published', 'public', 'active', 'ham']],
  ['held', [...NO, 'held', 'hold', 'pending', 'unapproved', 'moderation', 'premod']],
  ['spam', ['spam', 'junk']],
  ['hidden', ['hidden', 'trash', 'trashed', 'post-trashed', 'removed']],
  ['rejected', ['rejected']],
  ['deleted', ['deleted']],
];

/** Spreadsheets write 1 as `1.0`. */
const wordOf = (text: string) => text.toLowerCase().replace(/^([01])[.,]0+$/, '$1');

/** What says nothing waits for a moderator, and what is not understood is never published on a guess. */
export function statusNamed(text: string | undefined): Draft['status'] {
  if (text === undefined) return 'held';
  const [status] = WORDS.find(([, words]) => words.includes(wordOf(text))) ?? [];
  if (status) return status;
  throw new Skip(
    'bad_status',
    `"${excerpt(text, 40)}" is not a status such as visible, held, spam or hidden`,
  );
}

export function flagNamed(text: string | undefined): boolean | undefined {
  if (text === undefined) return undefined;
  if (YES.includes(wordOf(text)) || NO.includes(wordOf(text))) return YES.includes(wordOf(text));
  throw new Skip('bad_status', `"${excerpt(text, 40)}" is neither true nor false`);
}

/** WordPress keeps more in its table of comments, down to a shop's private notes on orders. */
export function refuseOtherTypes(type = 'comment'): void {
  if (/^(comment|review)$/i.test(type)) return;
  if (/^(pingback|trackback|webmention)$/i.test(type)) throw new Skip('pingback', `it is a ${type}`);
  throw new Skip('not_a_comment', `its type is "${excerpt(type, 40)}"`);
}
