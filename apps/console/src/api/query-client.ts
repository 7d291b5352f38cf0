import { MutationCache, QueryCache, QueryClient } from '@tanstack/react-query';
import { notifyFailure } from '../ui/notify';
import { hasCode } from './api-error';

declare module '@tanstack/react-query' {
  interface Register {
    /** `showsError`: the caller shows a failure in its place, so no notification is needed. */
    mutationMeta: { showsError?: boolean };
  }
}

export const SESSION_KEY = ['session'];

/** Without a session the shell asks for the password, at the address where the user is. */
export function noteEndedSession(error: unknown): boolean {
  const hasEnded = hasCode(error, 'unauthorized');
  if (hasEnded) queryClient.setQueryData(SESSION_KEY, null);
  return hasEnded;
}

export const queryClient = new QueryClient({
  queryCache: new QueryCache({ onError: (error) => void noteEndedSession(error) }),
  mutationCache: new MutationCache({
    onError(error, _variables, _context, { meta }) {
      if (!noteEndedSession(error) && !meta?.showsError) notifyFailure(error);
    },
  }),
  // The browser's idea of being offline says nothing about a server on this machine or network.
  defaultOptions: {
    queries: {
      networkMode: 'always',
      retry: (failures, error) => failures < 2 && hasCode(error, 'unavailable'),
    },
    mutations: { networkMode: 'always' },
  },
});

/** A callback that fetches anew every query whose key starts so: `.finally(refresh('keys'))`. */
export function refresh(key: string): () => void {
  return () => void queryClient.invalidateQueries({ queryKey: [key] });
}
