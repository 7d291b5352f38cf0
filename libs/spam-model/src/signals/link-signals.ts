import { hasCheapEnding, isMessenger, isReference, isShortener, isSocial } from '../lexicons/hosts';
import { topics, wareOf, type Topics } from '../lexicons/topics';
import type { Address } from '../reading/address';
import type { Comment } from '../reading/comment';
import type { Link } from '../reading/markup';
import type { Findings } from './catalogue';
import { haveSameWords, shareInAddress } from './keywords';

const ARTICLE =
  /(?:^|\/)(?:20\d\d\/\d\d?|archives?|docs?|documentation|wiki|issues|questions|papers?|manual)\/|\.(?:pdf|png|txt|zip)$/;
const INTRODUCTION =
  /\b(?:see|here|this|at|from|in|like|example|out|post|about it|using|use|try|to|on)[\s:,(<-]{1,6}$/i;
const HELP_HOST =
  /^(?:docs?|support|help|developers?|dev|learn|bugs|issues|lists|forums?|wiki|weblogs|blogs)\./;
const SIGNATURE = /\bmy (?:web[ -]?)?(?:site|blog(?: post)?|page|homepage|log)[\s:;.(-]{1,8}$/i;
const SENTENCE_SO_FAR =
  /\b(?:the|a|an|my|your|his|their|this|to|in|on|of|for|with|as|is|it|and|or|by|from|use|using|called|like|about|see|try) $/i;
const MAX_KEYWORDS = 7;
const FEW_WORDS = 4;

export function linkSignals(comment: Comment, said: Topics): Findings[] {
  const { links: all, words, site } = comment;
  if (all.length === 0) return [];
  const links = all.filter(({ address }) => !isReference(address) && !isSocial(address));
  const markup = {
    bbcode: all.some(({ form }) => form === 'bbcode'),
    signatureLink: all.some(({ anchor, before }) => anchor && SIGNATURE.test(before)),
    unquotedHref: all.some(({ form, source }) => form === 'html' && /href=http/i.test(source)),
  };
  if (links.length === 0) return [markup, { referenceLink: true }];

  const addresses = links.map(({ address }) => address);
  const wares = addresses.map(wareOf);
  const anchorWords = links.reduce((sum, { anchor }) => sum + (anchor?.hashes.length ?? 0), 0);
  const isIntroduced = links.some(({ anchor, before }) => !anchor && INTRODUCTION.test(before));
  const targets = {
    link: true,
    severalLinks: links.length >= 2,
    manyLinks: links.length >= 5,
    repeatedLink: links.length - new Set(addresses.map(({ host }) => host)).size >= 2,
    introducedLink: isIntroduced,
    homePageLink: addresses.some(({ path }) => path === ''),
    articleLink: addresses.every(isArticle),
    tradeLink: wares.includes('trade'),
    businessLink: wares.includes('business'),
    shortenedLink: addresses.some((address) => isShortener(address) || isMessenger(address)),
    cheapLink: addresses.some(hasCheapEnding),
    bareLinks: !isIntroduced && words.hashes.length - anchorWords < FEW_WORDS,
    linkToOwnSite: links.some(({ address }) => address.host === site?.host && address.path === site.path),
    flatteryWithLink: said.flattery + said.boilerplate > 0,
    linkWithoutDiscussion: !isIntroduced && said.discussion + said.technical === 0,
  };
  return [markup, targets, anchorSignals(links, comment)];
}

const isArticle = ({ host, path, words }: Address): boolean =>
  ARTICLE.test(path) || (path !== '' && HELP_HOST.test(host)) || topics.count(words).technical > 1;

function anchorSignals(links: Link[], { nameWords }: Comment): Findings {
  const found: Findings = {};
  for (const { anchor, address, before, after } of links) {
    if (!anchor) continue;
    const { trade, business, pointer, technical } = topics.count(anchor);
    const { length } = anchor.hashes;
    const isWoven = SENTENCE_SO_FAR.test(before);
    const sells = trade > 0 || business > (isWoven ? technical + pointer : 0);
    const points = !sells && pointer + technical > 0;
    const isKeyword = length > 0 && !points && (sells || length <= MAX_KEYWORDS);
    found.wovenLink ||= isWoven && !sells;
    found.hiddenLink ||= length === 0;
    found.businessAnchor ||= sells;
    found.pointerAnchor ||= points;
    found.keywordAnchor ||= isKeyword;
    found.anchorInAddress ||= isKeyword && length > 1 && shareInAddress(anchor, address) > 0.6;
    found.anchorIsName ||= haveSameWords(anchor, nameWords);
    found.appendedLink ||= length > 0 && !isWoven && after.trim() === '';
  }
  return found;
}
