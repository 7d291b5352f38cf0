import { noop, queryOptions, type QueryClient } from '@tanstack/react-query';
import { api, dataOf } from '../api/api';
import type { Subject } from '../bans/subject';

const staleTime = 30_000;

export function recordQuery(site: string, user_id: string) {
  return queryOptions({
    queryKey: ['cases', site, 'author', user_id],
    queryFn: () =>
      dataOf(api.GET('/api/v1/admin/comments/author-history', { params: { query: { site, user_id } } })),
    staleTime,
  });
}

export function strikesQuery(site: string, user_id: string) {
  return queryOptions({
    queryKey: ['cases', site, 'strikes', user_id],
    queryFn: () =>
      dataOf(
        api.GET('/api/v1/admin/comments/strikes', { params: { query: { site, user_id, page_size: 1 } } }),
      ),
    staleTime,
  });
}

export function bansQuery(site: string, { kind, value }: Subject) {
  const query = { site, state: 'all' as const, [kind]: value, page_size: 5 };
  return queryOptions({
    queryKey: ['bans', 'of', query],
    queryFn: () => dataOf(api.GET('/api/v1/admin/comments/bans', { params: { query } })),
    staleTime,
  });
}

/** The queue's filter for someone's comments. An address has none of its own, and is searched for. */
export function filterFor({ kind, value }: Subject): Record<string, string> {
  return kind === 'user_id' ? { user_id: value } : { q: value.slice(0, 200) };
}

export function commentsQuery(site: string, subject: Subject) {
  const query = { site, ...filterFor(subject), page_size: 5 };
  return queryOptions({
    queryKey: ['cases', site, 'by', subject],
    async queryFn() {
      const { items } = await dataOf(api.GET('/api/v1/admin/comments', { params: { query } }));
      // A search also finds longer addresses, and mentions in the text.
      const { kind, value } = subject;
      return items.filter(
        ({ user }) => kind === 'user_id' || user[kind]?.toLowerCase() === value.toLowerCase(),
      );
    },
    staleTime,
  });
}

export function prefetchPerson(client: QueryClient, site: string, subject: Subject): void {
  if (subject.kind === 'user_id') client.query(recordQuery(site, subject.value)).catch(noop);
  client.query(commentsQuery(site, subject)).catch(noop);
}
