import { queryOptions } from '@tanstack/react-query';
import { api, dataOf } from '../../api/api';
import { about, type Case } from '../../comments/case';

export function filterReportsQuery({ id, site, revision }: Case) {
  const params = { path: { id }, query: { site, revision } };
  return queryOptions({
    queryKey: ['filter-reports', id, revision],
    queryFn: () => dataOf(api.GET('/api/v1/admin/comments/{id}/filter-reports', { params })),
    staleTime: Infinity,
  });
}

export function contextQuery(comment: Case) {
  return queryOptions({
    queryKey: ['cases', comment.site, comment.id, 'context'],
    queryFn: () => dataOf(api.GET('/api/v1/admin/comments/{id}/context', about(comment))),
    staleTime: 30_000,
  });
}

export function reportsQuery(comment: Case) {
  return queryOptions({
    queryKey: ['cases', comment.site, comment.id, 'reports', comment.reports],
    queryFn: () => dataOf(api.GET('/api/v1/admin/comments/{id}/reports', about(comment))),
    staleTime: 30_000,
  });
}

export function revisionsQuery({ id, site, revision }: Case) {
  const params = { path: { id }, query: { site, page_size: 100 } };
  return queryOptions({
    queryKey: ['revisions', id, revision],
    queryFn: () => dataOf(api.GET('/api/v1/admin/comments/{id}/revisions', { params })),
    staleTime: Infinity,
  });
}
