import type { CommentSubmitted } from '@moderato/events';
import type { LinksConfig } from '@moderato/policy';
import { plural } from '@moderato/text';
import type { Filter, Finding, Hit } from '../chain/filter';
import { domainListsFor } from './domain-lists';
import { findingOf } from './finding-of';
import { linksIn, usualLinksOf } from './links-in';
import { tagsIn } from './markup';

export function linksFilter(config: LinksConfig): Filter {
  const domains = domainListsFor(config.blocked_domains, config.allowed_domains);
  const options = { bareDomains: config.bare_domains, isKnown: (name: string) => domains.blocksByName(name) };

  const isUsual = config.bare_domains && config.blocked_domains.length === 0;

  const check = ({ personal }: CommentSubmitted): Finding => {
    const { content, author } = personal;
    const links = (isUsual ? usualLinksOf(personal) : linksIn(content, options)).map(
      ({ written, address }) => ({
        written,
        standing: domains.standingOf(address),
      }),
    );
    const counted = links.filter(({ standing }) => standing !== 'allowed').map(({ written }) => written);
    const blocked = links.filter(({ standing }) => standing === 'blocked').map(({ written }) => written);
    if (author.url && domains.standingOf(author.url) === 'blocked') blocked.push(author.url);

    const hits = [
      hasLink(counted),
      overLimit(counted.length, config),
      blockedDomain(blocked),
      htmlTag(content, config),
    ];
    const finding = findingOf(hits.filter((hit) => hit !== undefined));
    return blocked.length > 0 ? { ...finding, status: 'blatant' } : finding;
  };
  return { check };
}

function hasLink(links: string[]): Hit | undefined {
  if (links.length === 0) return undefined;
  return { name: 'has_link', weight: 0, detail: `It has ${plural(links.length, 'link')}.`, excerpts: links };
}

function overLimit(count: number, { soft_limit, hard_limit }: LinksConfig): Hit | undefined {
  const over = (kind: string, limit: number) => ({
    name: `links_over_${kind}_limit`,
    detail: `It has ${plural(count, 'link')}, and the ${kind} limit is ${limit}.`,
    excerpts: [],
  });
  if (hard_limit !== null && count > hard_limit)
    return { ...over('hard', hard_limit), weight: 1, action: 'spam' };
  if (soft_limit !== null && count > soft_limit)
    return { ...over('soft', soft_limit), weight: 0, action: 'hold' };
  return undefined;
}

function blockedDomain(links: string[]): Hit | undefined {
  if (links.length === 0) return undefined;
  const detail = "It or its author's URL links to a blocked domain.";
  return { name: 'blocked_domain', weight: 1, action: 'spam', detail, excerpts: links };
}

function htmlTag(content: string, { html }: LinksConfig): Hit | undefined {
  const tags = tagsIn(content);
  if (tags.length === 0) return undefined;
  const hit = {
    name: 'html_tag',
    weight: 0,
    detail: `It has ${plural(tags.length, 'HTML tag')}.`,
    excerpts: tags,
  };
  return html === 'allow' ? hit : { ...hit, weight: html === 'spam' ? 1 : 0, action: html };
}
