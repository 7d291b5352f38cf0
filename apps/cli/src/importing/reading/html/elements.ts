import { escaped } from './escape';

/** An element whose end has yet to come, with its content so far as Markdown. */
export interface Element {
  name: string;
  attributes: Record<string, string>;
  text: string;
  /** The elements around it that count: marks, links, code, quotes and items. */
  within: string[];
  items: number;
}

const names = (list: string) => new Set(list.split(' '));
const MARKS = new Map(
  Object.entries({ '**': 'b strong', '*': 'i em cite', '~~': 's del strike' }).flatMap(([mark, tags]) =>
    tags.split(' ').map((name) => [name, mark]),
  ),
);
const CODE = names('code pre tt kbd');
const UNSEEN = names('script style head title template iframe object svg noscript select textarea');
export const BLOCKS = names(
  'p div blockquote pre ul ol li dl dt dd table tr hr h1 h2 h3 h4 h5 h6 figure section',
);
const MAX_NESTING = 6;
const LINKABLE = /^(?:https?:\/\/|mailto:)\S/i;

/** What an element adds to the `within` of those inside it. Undefined if it leaves its text as it is. */
export function roleOf({ name, within }: Element): string | undefined {
  if (within.includes('code') || within.length >= MAX_NESTING) return undefined;
  if (name === 'blockquote' || name === 'li') return name;
  const role = CODE.has(name) ? 'code' : name === 'a' ? 'a' : MARKS.get(name);
  return role === undefined || within.includes(role) ? undefined : role;
}

export function rendered(element: Element, outer: Element): string {
  const { name, attributes, text } = element;
  if (UNSEEN.has(name)) return '';
  if (name === 'br') return '\n';
  if (name === 'img')
    return escaped((attributes.alt?.trim() ? attributes.alt : addressIn(attributes.src)) ?? '', true);
  const role = roleOf(element);
  if (role === undefined) return BLOCKS.has(name) ? `\n\n${text}\n\n` : name === 'td' ? `${text} ` : text;
  if (role === 'a') return link(text, addressIn(attributes.href));
  if (text.trim() === '') return text;
  if (role === 'code') return code(text, name === 'pre');
  if (role === 'blockquote') return `\n\n${prefixed(text, '> ', '> ')}\n\n`;
  if (role !== 'li') return byLine(text, (line) => role + line + role);
  const marker = outer.name === 'ol' ? `${++outer.items}. ` : '- ';
  return `\n${prefixed(text, marker, ' '.repeat(marker.length))}`;
}

/** With no trailing spaces, and one blank line at most. */
export function tidy(text: string): string {
  const lines = text.split('\n').map((line) => line.trimEnd());
  return lines
    .join('\n')
    .replace(/\n{3,}/g, '\n\n')
    .trim();
}

function prefixed(text: string, first: string, others: string): string {
  return first + tidy(text).replaceAll('\n', `\n${others}`);
}

/** A mark cannot begin or end with a space, nor span paragraphs. */
function byLine(text: string, wrap: (line: string) => string): string {
  return text.replace(/\S(?:.*\S)?/g, wrap);
}

function code(text: string, isBlock: boolean): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, { length }) => Math.max(most, length), 0);
  if (isBlock || text.includes('\n')) {
    const fence = '`'.repeat(Math.max(3, longest + 1));
    return `\n\n${fence}\n${text.trimEnd().replace(/^\n+/, '')}\n${fence}\n\n`;
  }
  const [ticks, space] = ['`'.repeat(longest + 1), longest > 0 ? ' ' : ''];
  return byLine(text, (line) => ticks + space + line + space + ticks);
}

/** Blogs and Disqus make links of typed addresses, and cut the long ones short. */
function link(text: string, address: string | undefined): string {
  if (address === undefined) return text;
  const shown = text.trim().replace(/(?:\.\.\.|…)$/, '');
  if (shown === '' || (LINKABLE.test(shown) && address.startsWith(shown))) return address;
  return byLine(
    text,
    (line) => `[${line.replace(/\\.|[[\]]/g, (part) => part.padStart(2, '\\'))}](${address})`,
  );
}

function addressIn(href = ''): string | undefined {
  const encode = (character: string) => `%${character.charCodeAt(0).toString(16).padStart(2, '0')}`;
  return LINKABLE.test(href.trim()) ? href.trim().replace(/[ \t\n()<>\\]/g, encode) : undefined;
}
