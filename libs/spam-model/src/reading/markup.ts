import { addressOf, type Address } from './address';
import { wordsOf, type Words } from './words';

export interface Link {
  address: Address;
  form: 'bare' | 'html' | 'markdown' | 'bbcode';
  /** The whole link as written. */
  source: string;
  /** Its text, unless it has none of its own or shows an address. */
  anchor: Words | undefined;
  /** The nearest characters on each side. */
  before: string;
  after: string;
}

const MAX_LINKS = 12;
const CONTEXT = 40;
const LINK = new RegExp(
  [
    /<a\s[^<>]{0,200}?href\s{0,3}=[\s"'“”\\]{0,4}([^\s"'“”<>]{1,500})(?:[\s"'“”][^<>]{0,200})?>(?:((?:[^<]|<(?!\/?a\b)){0,400})<\/a>)?/,
    /\[(?:url|link)[=\]]["' ]{0,2}([^\s"'[\]]{1,500})(?:["' ]{0,2}\]([^[]{0,200}))?(?:\[\/(?:url|link)\])?/,
    /\[([^[\]]{0,200})\]\( ?([^\s()]{1,500})(?: "[^"]{0,200}")? ?\)/,
    /(?:https?:\/\/|\bwww\.|(?<![\w./@-])[a-z\d-]{1,40}\.(?:com|net|org|info|ru|ly|gl|me|be|co|io|tk|xyz)\/)[^\s<>"[\]]{2,}/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'gi',
);
const TAG =
  /<\/?(?:a|b|i|u|p|br|em|strong|span|div|font|img|ul|ol|li|h\d|pre|code|blockquote)\b[^<>]{0,300}>|\[\/?(?:b|i|u|img|url|quote|color|size)\b[^[\]]{0,20}\]/gi;
const SHOWS_ADDRESS = /^\s*(?:https?:\/\/|www\.|[\w.-]+\.[a-z]{2,}\/)/i;

/** Parts a text into what a reader sees and its links, so that a site's markup language makes no difference. */
export function parseMarkup(text: string): { prose: string; links: Link[] } {
  const links: Link[] = [];
  let prose = '';
  let end = 0;
  for (const match of text.matchAll(LINK)) {
    const [source, html, htmlText, bbcode, bbcodeText, markdownText, markdown] = match;
    const label = (htmlText ?? bbcodeText ?? markdownText)?.replace(TAG, ' ');
    const shown = label === undefined || SHOWS_ADDRESS.test(label) ? undefined : label;
    prose += `${text.slice(end, match.index)} ${shown ?? ''} `;
    end = match.index + source.length;
    const address = links.length < MAX_LINKS ? addressOf(html ?? bbcode ?? markdown ?? source) : undefined;
    if (!address) continue;
    links.push({
      address,
      form: html ? 'html' : bbcode ? 'bbcode' : markdown ? 'markdown' : 'bare',
      source,
      anchor: shown === undefined ? undefined : wordsOf(shown),
      before: text.slice(Math.max(0, match.index - CONTEXT), match.index).replace(TAG, '\n'),
      after: text.slice(end, end + CONTEXT).replace(TAG, '\n'),
    });
  }
  return { prose: (prose + text.slice(end)).replace(TAG, '\n'), links };
}
