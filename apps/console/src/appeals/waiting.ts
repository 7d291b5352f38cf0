import { useQuery } from '@tanstack/react-query';
import { useSiteScope } from '../session/site-scope';
import { formatNumber } from '../ui/format';
import { appealsQuery } from './appeals-query';

export function useWaitingAppeals(): number | undefined {
  const query = appealsQuery({ site: useSiteScope().slug, status: 'pending', page_size: 1 });
  return useQuery({ ...query, refetchInterval: 30_000 }).data?.total;
}

export function AppealCount() {
  const waiting = useWaitingAppeals();
  return waiting ? formatNumber(waiting) : null;
}
