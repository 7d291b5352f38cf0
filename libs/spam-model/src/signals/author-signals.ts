import mailchecker from 'mailchecker';
import { hasCheapEnding, isReference, isShortener, isSocial } from '../lexicons/hosts';
import { topics, wareOf, type Topics } from '../lexicons/topics';
import type { Address } from '../reading/address';
import type { Comment } from '../reading/comment';
import { wordsOf } from '../reading/words';
import type { Findings } from './catalogue';
import { shareInAddress } from './keywords';

const PROFILE =
  /profile|member|user(?:s|id|info)?\b|\buid=|mod=space|forum|\bwiki|index\.php|option=com_|redirect|url=|\bbiz\//;
const OWN_PAGE = /^(?:~?[\w.]{1,20}|(?:web)?blogs?\/[\w.]{1,20})?$/;
const LONG_HOST = /[\w-]{18}|-\w+-|[a-z]\d{2}|\d{2}[a-z]|^\d{4}/;
const ADDRESS = /https?:|www\.|\w\.(?:com|net|org|ru|info|xyz)\b/i;
const SHORTEST_NAME = 4;
const LONGEST_NAME = 9;

export function authorSignals(comment: Comment, said: Topics): Findings[] {
  const { name, nameWords, site, links, mailDomain } = comment;
  const { trade, business, givenName } = topics.count(nameWords);
  const { length } = nameWords.hashes;
  const isPersonal = givenName > 0 && trade + business === 0 && length <= 4;
  const addresses = [...(site ? [site] : []), ...links.map(({ address }) => address)];
  const named = {
    tradeName: trade > 0,
    businessName: business > 0 && trade === 0,
    personalName: isPersonal,
    keywordName:
      !isPersonal &&
      length > 1 &&
      addresses.some((address) => !isFamiliar(address) && shareInAddress(nameWords, address) > 0.6),
    longName: length > 3 && !isPersonal && /^[ -~]+$/.test(name),
    generatedName: givenName === 0 && looksGenerated(name),
    addressName: ADDRESS.test(name),
    disposableMail: mailDomain !== undefined && isDisposable(mailDomain),
  };
  if (!site) return [named];
  return [
    named,
    siteSignals(site, said, (isPersonal || length === 1) && shareInAddress(nameWords, site) > 0),
  ];
}

const isFamiliar = (address: Address): boolean => isReference(address) || isSocial(address);

function siteSignals(site: Address, said: Topics, bearsName: boolean): Findings {
  const ware = wareOf(site);
  const isProfile = PROFILE.test(site.path);
  const isDeep = !OWN_PAGE.test(site.path) && !(isSocial(site) && bearsName);
  if (!ware && !isDeep && (isFamiliar(site) || (bearsName && !isProfile))) return { personalSite: true };
  return {
    site: true,
    deepSite: isDeep,
    tradeSite: ware === 'trade',
    businessSite: ware === 'business',
    cheapSite: isShortener(site) || hasCheapEnding(site),
    longSite: LONG_HOST.test(site.host),
    capitalisedSite: site.hasCapitalsInHost,
    profileSite: isProfile && !isSocial(site),
    flatteryWithSite: said.flattery + said.boilerplate > 0,
    siteWithoutDiscussion: said.discussion + said.technical === 0,
  };
}

/** Posting tools add a few random letters to a given name, or use random letters alone. */
function looksGenerated(name: string): boolean {
  if (!/^[A-Za-z]{7,20}$/.test(name)) return false;
  if (/[^aeiouy]{6}/i.test(name) || /^[A-Z][a-z]+[A-Z]{2,}[a-z]/.test(name)) return true;
  if (!/^[A-Z]/.test(name)) return false;
  for (
    let cut = Math.max(SHORTEST_NAME, name.length - 5);
    cut <= Math.min(LONGEST_NAME, name.length - 3);
    cut++
  ) {
    if (topics.count(wordsOf(name.slice(0, cut))).givenName > 0) return true;
  }
  return false;
}

function isDisposable(domain: string): boolean {
  const labels = domain.split('.').slice(-5);
  return labels.some((_, at) => mailchecker.blacklist().has(labels.slice(at).join('.')));
}
