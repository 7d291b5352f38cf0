import type { Address } from '../reading/address';
import { GIVEN_NAMES } from './given-names';
import { InnerTerms, Lexicon } from './lexicon';
import { BOILERPLATE, DISCUSSION, FLATTERY, POINTERS, SOLICITATION, TECHNICAL } from './phrases';
import { BUSINESS_WORDS, SPAM_TRADES } from './trades';

export const topics = new Lexicon({
  trade: SPAM_TRADES,
  business: BUSINESS_WORDS,
  flattery: FLATTERY,
  boilerplate: BOILERPLATE,
  solicitation: SOLICITATION,
  discussion: DISCUSSION,
  technical: TECHNICAL,
  pointer: POINTERS,
  givenName: GIVEN_NAMES,
});
export type Topics = ReturnType<typeof topics.count>;

const FEW_WORDS = 6;
const innerTrades = new InnerTerms(`${SPAM_TRADES} porn(o|s|t|v) (free|hd|xx)porn`);
const innerBusiness = new InnerTerms(BUSINESS_WORDS);

/** What an address's own words say that it sells. */
export function wareOf({ host, words }: Address): 'trade' | 'business' | undefined {
  const { trade, business } = topics.count(words);
  const name = host.slice(0, host.lastIndexOf('.')).replaceAll('-', '');
  // "Specialist" and "socialist" hold the name of a drug.
  if (trade > 0 || innerTrades.occurIn(name.replaceAll('cialist', ''))) return 'trade';
  // One such word in a long path is chance.
  return business > (words.hashes.length > FEW_WORDS ? 1 : 0) || innerBusiness.occurIn(name)
    ? 'business'
    : undefined;
}
