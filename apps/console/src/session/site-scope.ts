import { useSearchParams } from 'react-router';
import type { Role } from './roles';
import { useSession, type Site } from './session';

export const ALL_SITES = '*';

export interface SiteScope {
  /** For the API's `?site=`: a slug, or `*`. */
  slug: string;
  /** Undefined for all sites, and for a slug on which the account has no role. */
  site: Site | undefined;
  /** Whether the account has one of the roles on the site named, or else on any in view. */
  may: (roles: readonly Role[], on?: string) => boolean;
  /** A link within the console that keeps the chosen site. */
  linkTo: (path: string, parameters?: Record<string, string>) => string;
}

/** The site that the address names with `?site=`. Without one: all of the account's, or its only one. */
export function useSiteScope(): SiteScope {
  const { account, sites } = useSession();
  const named = useSearchParams()[0].get('site');
  const slug = named ?? (sites.length === 1 ? sites[0]?.slug : undefined) ?? ALL_SITES;
  return {
    slug,
    site: sites.find((site) => site.slug === slug),
    may: (roles, on = slug) =>
      account.is_operator ||
      sites.some((site) => (on === ALL_SITES || site.slug === on) && roles.includes(site.role)),
    linkTo(path, parameters) {
      const search = new URLSearchParams({ ...(named && { site: named }), ...parameters });
      return search.size > 0 ? `${path}?${search.toString()}` : path;
    },
  };
}

/** For a page whose entry has `sites: 'one'`. */
export function useSite(): Site {
  const { site } = useSiteScope();
  if (!site) throw new Error('This page needs one site.');
  return site;
}
