import type { CommentSubmitted } from '@moderato/events';
import { isMember, writtenAt, type CampaignsConfig } from '@moderato/policy';
import { plural } from '@moderato/text';
import { hash } from 'node:crypto';
import type { Filter, FilterContext, Finding, Hit } from '../chain/filter';
import { findingOf } from '../links/finding-of';
import { campaignFingerprint, type Fingerprint } from './fingerprint';
import type { Sighting } from './sightings';
import { areAlike, bandsOf } from './sketch';

const digest = (text: string) => hash('sha1', text, 'base64url').slice(0, 12);

/** Finds the same text, or the same link domain, coming from many directions at once. */
export function campaignsFilter(
  config: CampaignsConfig,
  { site, sightings, isTest }: Pick<FilterContext, 'site' | 'sightings' | 'isTest'>,
  fingerprintOf = (comment: CommentSubmitted): Fingerprint | Promise<Fingerprint> =>
    campaignFingerprint(comment, config, site),
): Filter {
  if (!sightings) return { check: () => ({ status: 'disabled', score: 0, hits: [] }) };
  const scope = digest(config.share ? '*' : site.slug).slice(0, 8);
  const lately = `in the last ${plural(config.window_hours, 'hour')}`;
  const asks = { action: config.action, weight: config.action === 'spam' ? 1 : 0 };

  const check = async (comment: CommentSubmitted): Promise<Finding> => {
    const { sketch, domains } = await fingerprintOf(comment);
    const domainKeys = new Map(domains.map((domain) => [`${scope}:${digest(domain)}`, domain]));
    const keys = [...(sketch ? bandsOf(sketch).map((band) => scope + band) : []), ...domainKeys.keys()];
    if (keys.length === 0) return findingOf([]);

    const own = sightingOf(comment, site.slug, sketch);
    const query = {
      sighting: own,
      keys,
      at: writtenAt(comment),
      windowHours: config.window_hours,
      isRecorded: !isTest,
    };
    const others = await sightings.exchange(query);

    if (others.length === 0) return findingOf([]);

    const hits: Hit[] = [];
    const copies = others.filter((other) => sketch && other.sketch && areAlike(sketch, other.sketch));
    const voices = new Set([own, ...copies].map((copy) => copy.author + copy.target)).size;
    if (voices >= config.text_copies) {
      const detail = `Nearly the same text has come from ${voices} authors or targets ${lately}.`;
      hits.push({ name: 'campaign_text', ...asks, detail, excerpts: [] });
    }
    const authorsUnder = (key: string) =>
      new Set([own, ...others.filter((other) => other.key === key)].map((each) => each.author));
    const pushed = [...domainKeys].filter(([key]) => authorsUnder(key).size >= config.link_authors);
    if (pushed.length > 0) {
      const detail = `At least ${config.link_authors} authors have linked to the same domain ${lately}.`;
      hits.push({ name: 'campaign_domain', ...asks, detail, excerpts: pushed.map(([, domain]) => domain) });
    }
    return findingOf(hits);
  };
  return { check };
}

/** By the name too, for a guest: a campaign's sender changes names more readily than addresses. */
function sightingOf(
  { comment_id, author_id, target_type, target_id, personal }: CommentSubmitted,
  site: string,
  sketch: Sighting['sketch'],
): Sighting {
  const author = isMember(author_id) ? author_id : [personal.author.name, personal.author.email];
  return {
    comment_id,
    author: digest(JSON.stringify([site, author])),
    target: digest(JSON.stringify([site, target_type, target_id])),
    sketch,
  };
}
