import { canonicalHost, WORD_CHARACTER } from '@moderato/text';
import { parse } from 'tldts';

const SCHEME = /^\s*(?:(?:https?|ftps?):|[a-z][a-z\d+.-]*:(?=\/\/))?[/\\]*/i;
const NAME = new RegExp(`^(?:${WORD_CHARACTER}|[._%-])+`, 'u');

/**
 * Where an address can lead. That is one host, unless a browser, a Markdown renderer and a reader would differ,
 * as over `https://a.example\@b.example`.
 */
export function hostsOf(address: string): string[] {
  const spellings = address.includes('\\') ? [address, address.replaceAll('\\', '')] : [address];
  return [...new Set(spellings.flatMap(hostsAsSpelled))];
}

function hostsAsSpelled(address: string): string[] {
  const [authority = ''] = address.replace(SCHEME, '').split(/[/\\?#]/, 1);
  const afterUser = authority.slice(authority.lastIndexOf('@') + 1);
  const whole = canonicalHost(afterUser);
  const name = NAME.exec(afterUser)?.[0] ?? '';
  // Prose can run on after a name with no space, and in Chinese it always does.
  const cutShort = name === afterUser ? undefined : canonicalHost(name);
  if (cutShort === undefined) return whole === undefined ? [] : [whole];
  return whole !== undefined && parse(whole, { extractHostname: false }).isIcann
    ? [whole, cutShort]
    : [cutShort];
}
