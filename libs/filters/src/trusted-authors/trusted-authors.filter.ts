import { isMember, type TrustedAuthorsConfig } from '@moderato/policy';
import type { Filter, Finding } from '../chain/filter';

/** adva's default filter. Only an id that the site has asserted is signed in; a typed name is nobody. */
export function trustedAuthorsFilter({ trust, untrusted_score: score }: TrustedAuthorsConfig): Filter {
  const detail = `The site trusts ${trust === 'all' ? 'every author' : 'signed-in authors'}, so no later filter ran.`;
  const trusted: Finding = {
    status: 'ham',
    score: 0,
    stop: true,
    hits: [{ name: 'trusted_author', weight: 0, detail, excerpts: [] }],
  };
  const untrusted: Finding = {
    status: score > 0.5 ? 'spam' : 'ham',
    score,
    hits:
      score > 0
        ? [{ name: 'untrusted_author', weight: score, detail: 'The author is not trusted.', excerpts: [] }]
        : [],
  };
  return {
    check: ({ author_id }) =>
      trust === 'all' || (trust === 'signed_in' && isMember(author_id)) ? trusted : untrusted,
  };
}
