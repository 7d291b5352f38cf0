import { queryOptions } from '@tanstack/react-query';
import { api, dataOf, type Answer } from '../api/api';
import type { Mapping } from './draft/document';

export type Version = Answer<'getPolicyVersion'>;

export function versionQuery(slug: string, version: number | 'current') {
  const params = { path: { slug, version: String(version) } };
  return queryOptions({
    queryKey: ['policy', slug, version],
    queryFn: () => dataOf(api.GET('/api/v1/admin/sites/{slug}/policy/versions/{version}', { params })),
    staleTime: version === 'current' ? 0 : Infinity,
  });
}

/** Fails with `invalid_policy` and the faults, or gives the document with every key filled in. */
export function checkQuery(slug: string, body: Mapping | undefined) {
  return queryOptions({
    queryKey: ['policy-check', slug, body],
    queryFn: ({ signal }) =>
      dataOf(
        api.POST('/api/v1/admin/sites/{slug}/policy/check', {
          params: { path: { slug } },
          body: body ?? {},
          signal,
        }),
      ),
    gcTime: 10_000,
    staleTime: Infinity,
  });
}

export const schemaQuery = queryOptions({
  queryKey: ['policy-schema'],
  queryFn: () => dataOf(api.GET('/api/v1/policy-schema.json')),
  staleTime: Infinity,
});
