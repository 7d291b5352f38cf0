import { wordsOf, type Words } from './words';

export interface Address {
  /** In lower case, without `www.`. */
  host: string;
  /** Path and query, in lower case, with no slash at either end. */
  path: string;
  words: Words;
  isSecure: boolean;
  hasCapitalsInHost: boolean;
}

const MAX_LENGTH = 200;
const PARTS =
  /^(?:https?:)?\/{0,2}(?:[^/@]*@)?(?:www\.)?([^\s/?#:.]+(?:\.[^\s/?#:.,;!)]+)*)(?::\d+)?\/?([^\s#]*)/;

/** Reads a web address as leniently as people write them. A relative one, or one of another scheme, is none. */
export function addressOf(written: string): Address | undefined {
  const lower = written.slice(0, MAX_LENGTH).trim().toLowerCase();
  if (/^(?:\/(?!\/)|mailto:)/.test(lower)) return undefined;
  const [, host = '', rest = ''] = PARTS.exec(lower) ?? [];
  if (!host.includes('.') && host !== 'localhost') return undefined;
  const path = rest.replace(/[/.,;!)]{1,4}$/, '');
  const words = wordsOf(`${host} ${path.replace(/%[\da-f]{2}/g, ' ')}`);
  return {
    host,
    path,
    words,
    isSecure: lower.startsWith('https:'),
    hasCapitalsInHost: /^https?:\/\/[\w.-]{0,40}?(?:Www|[A-Z][a-z\d]{2,20}\.\w{2,20}\.)/.test(written),
  };
}
