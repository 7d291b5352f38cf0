import { api, dataOf } from '../../api/api';
import type { Case } from '../../comments/case';
import type { Filter } from './row';

export const PAGE_SIZE = 25;
export const MAX_IDS = 100;

export const patiently = () => ({ signal: AbortSignal.timeout(20_000) });

export async function fetchPage(filter: Filter, page = 1, page_size = PAGE_SIZE) {
  const query = { ...filter, page, page_size };
  const list = await dataOf(api.GET('/api/v1/admin/comments', { params: { query }, ...patiently() }));
  return { ...list, isLast: list.total_is_exact && page * page_size >= list.total };
}

/** Rulings shift the pages, so the next one is found by time. By reports there is no such mark, and we page on. */
export async function fetchAfter(filter: Filter, last: Case | undefined, isNew: (comment: Case) => boolean) {
  const rest = { ...filter };
  if (last && filter.sort === 'oldest') rest.since = last.created_at;
  if (last && filter.sort === 'newest') rest.before = new Date(Date.parse(last.created_at) + 1).toISOString();
  for (let page = 1; ; page++) {
    const list = await fetchPage(rest, page, filter.sort === 'reports' ? MAX_IDS : PAGE_SIZE);
    if (list.isLast || list.items.length === 0 || list.items.some(isNew)) return list;
  }
}

/** Each as it is now. One that has been purged counts as deleted. */
export async function fetchAgain(site: string, comments: Case[]): Promise<Case[]> {
  const pages = await Promise.all(
    chunksOf(comments, MAX_IDS).map((chunk) =>
      fetchPage({ site, ids: chunk.map(({ id }) => id) }, 1, MAX_IDS),
    ),
  );
  const found = new Map(pages.flatMap(({ items }) => items.map((item) => [item.id, item])));
  return comments.map((comment) => found.get(comment.id) ?? { ...comment, status: 'deleted' });
}

export function chunksOf<Item>(items: Item[], size: number): Item[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, at) =>
    items.slice(at * size, (at + 1) * size),
  );
}
