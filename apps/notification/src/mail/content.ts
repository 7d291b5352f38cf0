import { excerpt, oneLine } from '@moderato/text';
import { z } from 'zod';

export interface Link {
  label: string;
  url: string;
}

/** A string is a paragraph. Every text in a block is shown as text, whoever wrote it. */
export type Block =
  | string
  | { heading: string }
  | { facts: Record<string, string | null | undefined> }
  | { quote: string }
  | { buttons: Link[] }
  | { link: Link };

/** What a mail says, from which its text part and its HTML part are made. */
export interface Content {
  /** The site's name. */
  from: string;
  subject: string;
  blocks: Block[];
  footer: Block[];
  /** The URL that ends this list with one POST. */
  unsubscribe?: string;
}

/** One plain address, in lower case, or `undefined`. What an author typed may be anything. */
export function addressIn(text: string | null): string | undefined {
  const address = text?.trim().toLowerCase() ?? '';
  return address.length <= 254 && z.regexes.html5Email.test(address) ? address : undefined;
}

export function brief(text: string): string {
  return excerpt(oneLine(text), 60);
}

export function linkTo(label: string, url: string | null | undefined): Block[] {
  return url && /^https?:\/\//i.test(url) ? [{ link: { label, url } }] : [];
}

export function timeIn(time: string): string {
  return `${new Date(time).toISOString().slice(0, 16).replace('T', ' ')} UTC`;
}

export function linesOf(quote: string): string[] {
  return quote.split(/\r\n|[\n\r\v\f\u0085\u2028\u2029]/).map(oneLine);
}

export function givenFacts(facts: Record<string, string | null | undefined>): [string, string][] {
  return Object.entries(facts).flatMap(([label, value]) => (value ? [[label, oneLine(value)]] : []));
}
