import { queryOptions } from '@tanstack/react-query';
import { api, dataOf, type Answer, type Query } from '../api/api';

export type Appeal = Answer<'getAppeal'>;

export function appealsQuery(query: Query<'listAppeals'>) {
  return queryOptions({
    queryKey: ['bans', 'appeals', query],
    queryFn: () => dataOf(api.GET('/api/v1/admin/comments/unban-requests', { params: { query } })),
  });
}
