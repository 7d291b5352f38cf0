import type { CommentSubmitted } from '@moderato/events';
import type { CampaignsConfig } from '@moderato/policy';
import { parse } from 'tldts';
import { hostsOf } from '../links/hosts-of';
import { usualLinksOf } from '../links/links-in';
import { COMMON_DOMAINS } from './common-domains';
import { sketchOf, type Sketch } from './sketch';

const MAX_DOMAINS = 5;
const QUOTED_LINE = /^ {0,3}>.*$/gm;
const ADDRESS = /https?:\/\/\S*/gi;

/** What the copies of a campaign have in common, whoever sends them. */
export interface Fingerprint {
  sketch: Sketch | undefined;
  domains: string[];
}

export function campaignFingerprint(
  { personal, target }: CommentSubmitted,
  { allowed_domains }: CampaignsConfig,
  site: { url: string | null },
): Fingerprint {
  return fingerprintOf(personal, [site.url, target?.url, ...allowed_domains]);
}

/** @param ownAddresses The site's own, and others that its readers have every reason to link to. */
export function fingerprintOf(
  written: { content: string; author: { url: string | null } },
  ownAddresses: (string | null | undefined)[],
): Fingerprint {
  const {
    content,
    author: { url: authorUrl },
  } = written;
  const links = usualLinksOf(written).map(({ address }) => address);
  const linked = [...new Set([...links, ...(authorUrl ? [authorUrl] : [])].flatMap(domainsOf))];
  const unusual = linked.filter((domain) => !COMMON_DOMAINS.has(domain));
  const own =
    unusual.length > 0 ? ownAddresses.flatMap((address) => (address ? domainsOf(address) : [])) : [];

  // Senders rotate their addresses, and repliers quote the same passage.
  const prose = links.length > 0 ? content.replace(ADDRESS, '') : content;
  const ownWords = prose.includes('>') ? prose.replace(QUOTED_LINE, '') : prose;
  return {
    sketch: sketchOf(ownWords.trim() === '' ? prose : ownWords),
    domains: unusual.filter((domain) => !own.includes(domain)).slice(0, MAX_DOMAINS),
  };
}

/** Each blog on a hosting service is a domain of its own. */
function domainsOf(address: string): string[] {
  return hostsOf(address).flatMap((host) => {
    const { domain, isIp } = parse(host, { allowPrivateDomains: true });
    return domain ?? (isIp ? host : []);
  });
}
