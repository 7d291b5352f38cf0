import type { Sample } from '../sample';
import { addressOf, type Address } from './address';
import { parseMarkup, type Link } from './markup';
import { wordsOf, type Words } from './words';

/** A sample, taken apart. */
export interface Comment {
  /** The text as it was sent, less the middle of a long one. */
  written: string;
  /** The same without markup, addresses and styled letters. */
  prose: string;
  words: Words;
  links: Link[];
  name: string;
  nameWords: Words;
  /** The author's own address. */
  site: Address | undefined;
  mailDomain: string | undefined;
}

const HEAD = 2400;
const TAIL = 800;
const MAX_NAME_LENGTH = 100;
const MAX_MAIL_LENGTH = 320;
const ENTITY = /&(?:#(\d{1,5})|#x([\da-f]{1,4})|(amp|lt|gt|quot|apos|nbsp));/gi;
const NAMED = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }));
const INVISIBLE = /[\u00AD\u200B-\u200F\u2060-\u2064\uFEFF]|\uFE0F|[\u0300-\u036F]/g;

export function read({ content, name, url, email }: Sample): Comment {
  const written = abridged(content);
  // A few ligatures stand for whole phrases, so the text may have grown.
  const { prose, links } = parseMarkup(abridged(ordinary(written)));
  const plainName = ordinary(name?.slice(0, MAX_NAME_LENGTH) ?? '').trim();
  return {
    written,
    prose,
    words: wordsOf(prose),
    links,
    name: plainName,
    nameWords: wordsOf(plainName),
    site: url ? addressOf(url) : undefined,
    mailDomain: email?.slice(0, MAX_MAIL_LENGTH).split('@')[1]?.trim().toLowerCase(),
  };
}

const abridged = (text: string): string =>
  text.length > HEAD + TAIL + 1 ? `${text.slice(0, HEAD)}\n${text.slice(-TAIL)}` : text;

function ordinary(text: string): string {
  const decoded = text.includes('&') ? text.replace(ENTITY, decodeEntity) : text;
  return /[\u0080-\uFFFF]/.test(decoded) ? decoded.normalize('NFKC').replace(INVISIBLE, '') : decoded;
}

function decodeEntity(_: string, decimal?: string, hex?: string, name?: string): string {
  if (name) return NAMED.get(name.toLowerCase()) ?? ' ';
  return String.fromCharCode(decimal ? Number(decimal) : parseInt(hex ?? '', 16));
}
