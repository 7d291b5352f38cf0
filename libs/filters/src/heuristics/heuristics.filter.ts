import type { CommentSubmitted } from '@moderato/events';
import type { HeuristicsConfig } from '@moderato/policy';
import { findLinks } from '@moderato/text';
import type { Filter, Finding } from '../chain/filter';
import {
  blacklistedKeywords,
  excessiveCaps,
  externalLinks,
  repeatedCharacters,
  shortWithLink,
} from './factors';
import { keywordFinder } from './keywords';

const LIKELY_SPAM = 0.5;
const BLATANT = 0.7;

/** MyClub's five factors, added up. */
export function heuristicsFilter({ keywords }: Pick<HeuristicsConfig, 'keywords'>): Filter {
  const findKeywords = keywordFinder(keywords);
  const check = ({ personal: { content } }: CommentSubmitted): Finding => {
    const links = findLinks(content);
    const prose = withoutLinks(content, links);
    const hits = [
      externalLinks(links),
      excessiveCaps(prose),
      repeatedCharacters(prose),
      shortWithLink(content, links),
      blacklistedKeywords(findKeywords(content)),
    ].filter((hit) => hit !== undefined);

    const score = Math.min(100, Math.round(hits.reduce((sum, { weight }) => sum + weight * 100, 0))) / 100;
    return { status: score > BLATANT ? 'blatant' : score > LIKELY_SPAM ? 'spam' : 'ham', score, hits };
  };
  return { check };
}

/** An address is neither shouting nor, by its lower case, a cover for it. */
function withoutLinks(content: string, links: string[]): string {
  const parts: string[] = [];
  let from = 0;
  for (const link of links) {
    const at = content.indexOf(link, from);
    parts.push(content.slice(from, at));
    from = at + link.length;
  }
  return [...parts, content.slice(from)].join(' ');
}
