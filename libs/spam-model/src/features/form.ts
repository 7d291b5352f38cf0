import type { Address } from '../reading/address';
import type { Comment } from '../reading/comment';
import type { Link } from '../reading/markup';
import type { Collector } from './collector';
import { hashOf, join } from './hash';

const [NAME, SITE, LINK, MARKUP, PUNCTUATION] = [11, 12, 13, 14, 15];
const TAG_OR_ATTRIBUTE = /<[a-z]{1,10}\b| [a-z]{2,8}=["']?|\r?\n(?:\r?\n)?/g;
const [SPACE, DIGIT, CAPITAL, SMALL, OTHER] = [32, 48, 65, 97, 128];
const MAX_SHAPE_LENGTH = 8;
const MAX_DEPTH = 3;
const LINKS_DESCRIBED = 3;

/**
 * How a comment is written, whatever it says: the shape of its name and addresses, its markup and its punctuation.
 * These mean different things on different sites, so only a site's own labels give them weights.
 */
export function collectForm({ name, site, links, written, prose }: Comment, form: Collector): void {
  if (name) form.add(join(NAME, hashOf(shapeOf(name).slice(0, MAX_SHAPE_LENGTH))));
  for (const trait of site ? addressTraits(site) : []) form.add(join(SITE, hashOf(trait)));
  for (const trait of links.slice(0, LINKS_DESCRIBED).flatMap(linkTraits))
    form.add(join(LINK, hashOf(trait)));
  for (const markup of written.match(TAG_OR_ATTRIBUTE) ?? []) form.add(join(MARKUP, hashOf(markup)));
  collectPunctuation(prose, form);
}

function addressTraits({ host, path, isSecure }: Address): string[] {
  const labels = host.split('.');
  const depth = path === '' ? 0 : Math.min(MAX_DEPTH, path.split('/').length);
  return [
    `.${labels.at(-1) ?? ''}`,
    `labels ${labels.length}`,
    `depth ${depth}`,
    isSecure ? 'https' : 'http',
  ];
}

function linkTraits({ address, form, anchor, before, after }: Link): string[] {
  return [
    ...addressTraits(address),
    form,
    `words ${Math.min(MAX_DEPTH + 1, anchor?.hashes.length ?? -1)}`,
    `before ${shapeOf(before.slice(-2))}`,
    `after ${shapeOf(after.slice(0, 2))}`,
  ];
}

/** "Ann Lee 42" becomes "Aa Aa 0". */
function shapeOf(text: string): string {
  let shape = '';
  for (let at = 0, previous = 0; at < text.length; at++) {
    const kind = kindOf(text.charCodeAt(at));
    if (kind !== previous) shape += String.fromCharCode(kind);
    previous = kind;
  }
  return shape;
}

/** Each mark, with the kind of character that follows it. */
function collectPunctuation(text: string, form: Collector): void {
  for (let at = 0; at < text.length; at++) {
    const kind = kindOf(text.charCodeAt(at));
    if (kind <= SPACE || kind === SMALL || kind === CAPITAL || kind === DIGIT || kind === OTHER) continue;
    form.add(join(join(PUNCTUATION, kind), at + 1 < text.length ? kindOf(text.charCodeAt(at + 1)) : 0));
  }
}

const ASCII_KINDS = Uint8Array.from({ length: 128 }, (_, code) =>
  String.fromCharCode(code).replace(/[a-z]/, 'a').replace(/[A-Z]/, 'A').replace(/\d/, '0').charCodeAt(0),
);
const kindOf = (code: number): number => (code < OTHER ? (ASCII_KINDS[code] ?? 0) : OTHER);
