import { queryOptions } from '@tanstack/react-query';
import { api, dataOf } from '../api/api';

/** Null once it has been purged. */
export function caseQuery(site: string, id: string) {
  return queryOptions({
    queryKey: ['cases', site, id],
    async queryFn() {
      const { items } = await dataOf(
        api.GET('/api/v1/admin/comments', { params: { query: { site, ids: [id] } } }),
      );
      return items[0] ?? null;
    },
    staleTime: 30_000,
  });
}
