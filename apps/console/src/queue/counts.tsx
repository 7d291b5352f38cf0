import { useQuery } from '@tanstack/react-query';
import { api, dataOf } from '../api/api';
import { useSiteScope } from '../session/site-scope';
import { formatNumber } from '../ui/format';
import { POLL_MS } from './desk';

export function useCounts(refetchInterval = POLL_MS) {
  const { slug: site } = useSiteScope();
  return useQuery({
    queryKey: ['cases', site, 'counts'],
    queryFn: () => dataOf(api.GET('/api/v1/admin/comments/counts', { params: { query: { site } } })),
    refetchInterval,
  }).data;
}

export function HeldCount() {
  const held = useCounts(30_000)?.held;
  return held ? formatNumber(held) : null;
}
