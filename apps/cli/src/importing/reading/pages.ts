import { PORTABLE_LIMITS } from '@moderato/events';
import type { Reading } from '../options';
import type { Page } from './entry';
import { fitted } from './fields';

const TRACKING = /^(utm_[^=]*|fbclid|gclid)=/;
const NAMELESS = { reason: 'unknown_page', detail: 'its page has neither an id nor a link' };

type Rule = NonNullable<Reading['targetIdFrom']>;

/** What an export says of the page that a comment was written on. */
export interface PageFacts {
  id?: string;
  slug?: string;
  url?: string;
  title?: string;
  published_at?: string;
  isClosed?: boolean;
}

/** A page that lacks the wanted part goes by its path, or else by its id. */
export function placementOf(page: PageFacts, usualRule: Rule, options: Reading): Page['placement'] {
  const link =
    page.url !== undefined && /^https?:/i.test(page.url) && URL.canParse(page.url)
      ? new URL(page.url)
      : undefined;
  const path = link && pathOf(link);
  const parts = {
    id: page.id,
    path,
    url: link && link.origin + pathOf(link),
    slug: page.slug ?? link?.pathname.split('/').findLast((segment) => segment !== ''),
  };
  const id = fitted(parts[options.targetIdFrom ?? usualRule] ?? path ?? page.id, 'url');
  if (id === undefined) return NAMELESS;
  return {
    target_type: options.targetType,
    // With no ellipsis, so that a page can work out its own.
    target_id: Array.from(id).slice(0, PORTABLE_LIMITS.target_id).join(''),
    target: {
      title: fitted(page.title, 'title'),
      url: fitted(page.url, 'url'),
      published_at: page.published_at,
      comments_enabled: !page.isClosed,
    },
  };
}

/** A query stays, since `/?p=4` is a page. Disqus opens a thread for each tracked link, and those become one. */
function pathOf({ pathname, search }: URL): string {
  const query = search
    .slice(1)
    .split('&')
    .filter((pair) => !TRACKING.test(pair))
    .join('&');
  return query === '' ? pathname : `${pathname}?${query}`;
}
