import { PORTABLE_LIMITS } from '@moderato/events';
import { characterCount, excerpt, oneLine } from '@moderato/text';
import { Parser } from 'htmlparser2';
import { Skip, type Draft } from './entry';
import { markdownOf } from './html/markdown-of';

/** Beyond these, HTML is not parsed: its text would hardly fit, and deep nesting takes quadratic time. */
const MAX_HTML = { length: 4 * PORTABLE_LIMITS.content, tags: 10_000 };
const CONTROLS = /[^\P{Cc}\t\n]/gu;

type AuthorField = 'id' | 'name' | 'email' | 'url' | 'ip' | 'user_agent' | 'username';

/** One line that fits its field. A name that is too long is no reason to lose a comment. */
export function fitted(text: string | undefined, field: keyof typeof PORTABLE_LIMITS): string | undefined {
  const line = oneLine(text ?? '').toWellFormed();
  return line === '' ? undefined : excerpt(line, PORTABLE_LIMITS[field]);
}

export function authorFrom({ id, ...fields }: Partial<Record<AuthorField, string>>): Draft['author'] {
  // Not the id, which would name someone else once it was cut.
  const author: Draft['author'] = { id };
  for (const field of Object.keys(fields) as (keyof typeof fields)[])
    author[field] = fitted(fields[field], field);
  return author;
}

/** For a name or a title, which WordPress stores with its entities encoded. */
export function textOfHtml(html: string | undefined): string | undefined {
  if (!html?.includes('&')) return html;
  let text = '';
  const parser = new Parser({ ontext: (piece) => (text += piece) });
  // With its semicolon only, or `?a=1&copy=2` would lose its `&copy`.
  parser.end(html.replace(/&(?!#?\w+;)/g, '&amp;').replaceAll('<', '&lt;'));
  return text;
}

export function contentFrom(
  given: string | undefined,
  markup: 'html' | 'markdown',
  status: Draft['status'],
): string {
  if (status === 'deleted') return '';
  const text = (given ?? '').replace(/\r\n?/g, '\n');
  if (text.length > MAX_HTML.length || text.split('<').length > MAX_HTML.tags) throw tooLong();
  const content = (markup === 'html' ? markdownOf(text) : text).replace(CONTROLS, '').toWellFormed().trim();
  if (content === '') throw new Skip('no_text', 'it has no text');
  if (characterCount(content) > PORTABLE_LIMITS.content) throw tooLong();
  return content;
}

function tooLong(): Skip {
  const [characters, tags] = [PORTABLE_LIMITS.content, MAX_HTML.tags].map((limit) =>
    limit.toLocaleString('en'),
  );
  return new Skip('too_long', `it has more than ${characters} characters, or ${tags} tags`);
}
