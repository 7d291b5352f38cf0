import { useQuery } from '@tanstack/react-query';
import { useEffect, useState } from 'react';
import { api, dataOf, type Answer } from '../../api/api';
import { noteEndedSession } from '../../api/query-client';
import type { Mapping } from '../draft/document';

export type Backtest = Answer<'getBacktest'>;

const PATH = '/api/v1/admin/audit/backtests/{id}';
const POLL_MS = 400;

export const isUnderWay = ({ status }: Backtest) => status === 'queued' || status === 'running';

/** Runs a draft over the site's latest decisions. A site has few places for runs, so one that is left is cancelled. */
export function useBacktest(site: string, body: Mapping, limit: number) {
  const [start, setStart] = useState<{ id?: string; error?: Error }>({});
  useEffect(() => {
    const started = dataOf(
      api.POST('/api/v1/admin/audit/backtests', { params: { query: { site, limit } }, body }),
    );
    started.then(
      ({ id }) => setStart({ id }),
      (error: unknown) => noteEndedSession(error) || setStart({ error: error as Error }),
    );
    return () => {
      started
        .then(({ id }) => api.DELETE(PATH, { params: { path: { id }, query: { site } } }))
        .catch(() => undefined);
    };
  }, [site, body, limit]);

  const { id = '' } = start;
  const { data, error } = useQuery({
    queryKey: ['backtest', site, id],
    queryFn: () => dataOf(api.GET(PATH, { params: { path: { id }, query: { site } } })),
    enabled: id !== '',
    staleTime: Infinity,
    refetchInterval: ({ state }) =>
      state.data !== undefined && !state.error && isUnderWay(state.data) && POLL_MS,
  });
  return { backtest: data, error: start.error ?? error };
}
