import { characterCount, plural } from '@moderato/text';
import type { Hit } from '../chain/filter';

/** Fewer capitals are an abbreviation, such as "OK" or "USA". */
const MIN_CAPITALS = 4;
const SHORT_LENGTH = 20;
const SIX_IN_A_ROW = /(\S)\1{5,}/gu;

export function externalLinks(links: string[]): Hit | undefined {
  if (links.length === 0) return undefined;
  const detail = `It has ${plural(links.length, 'link')}.`;
  return { name: 'external_link', weight: links.length / 10, detail, excerpts: links };
}

/** Measured against all letters, so that Chinese, Arabic or Hindi with an acronym in it is not shouting. */
export function excessiveCaps(prose: string): Hit | undefined {
  const capitals = characterCount(prose.replace(/\P{Lu}+/gu, ''));
  if (capitals < MIN_CAPITALS) return undefined;
  const letters = characterCount(prose.replace(/\P{L}+/gu, ''));
  if (capitals * 2 <= letters) return undefined;
  const detail = `${Math.round((capitals / letters) * 100)}% of its letters are capitals.`;
  return { name: 'excessive_caps', weight: 0.2, detail, excerpts: [] };
}

export function repeatedCharacters(prose: string): Hit | undefined {
  const runs = prose.match(SIX_IN_A_ROW);
  if (!runs) return undefined;
  return {
    name: 'repeated_chars',
    weight: 0.15,
    detail: 'It repeats a character six times or more.',
    excerpts: runs,
  };
}

export function shortWithLink(content: string, links: string[]): Hit | undefined {
  if (links.length === 0 || characterCount(content.trim()) >= SHORT_LENGTH) return undefined;
  const detail = `It has a link and fewer than ${SHORT_LENGTH} characters.`;
  return { name: 'short_with_link', weight: 0.3, detail, excerpts: [] };
}

export function blacklistedKeywords(found: string[]): Hit | undefined {
  if (found.length === 0) return undefined;
  const detail = `It has ${plural(found.length, 'listed keyword')}.`;
  return { name: 'blacklisted_keyword', weight: found.length / 4, detail, excerpts: found };
}
