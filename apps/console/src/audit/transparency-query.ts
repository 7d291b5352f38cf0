import { keepPreviousData, queryOptions } from '@tanstack/react-query';
import { api, dataOf, type Answer, type Query } from '../api/api';

export type Report = Answer<'getTransparencyReport'>;

export function transparencyQuery(query: Query<'getTransparencyReport'>) {
  return queryOptions({
    queryKey: ['transparency', query],
    queryFn: () => dataOf(api.GET('/api/v1/admin/audit/transparency', { params: { query } })),
    placeholderData: keepPreviousData,
  });
}
