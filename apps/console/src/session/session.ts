import { queryOptions } from '@tanstack/react-query';
import { createContext, use } from 'react';
import { api, dataOf, type Answer } from '../api/api';
import { hasCode } from '../api/api-error';
import { queryClient, SESSION_KEY } from '../api/query-client';

export type Session = Answer<'getSession'>;
export type Site = Session['sites'][number];

/** Null for someone who is not signed in. */
export const sessionQuery = queryOptions({
  queryKey: SESSION_KEY,
  queryFn: () =>
    dataOf(api.GET('/api/v1/auth/session')).catch((error: unknown) => {
      if (hasCode(error, 'unauthorized')) return null;
      throw error;
    }),
  staleTime: 30_000,
});

export const SessionContext = createContext<Session | null>(null);

export function useSession(): Session {
  const session = use(SessionContext);
  if (!session) throw new Error('Only a page inside the shell has a session.');
  return session;
}

/** On signing in or out. Nothing that one account has read is left for the next. */
export function replaceSession(session: Session | null): void {
  queryClient.removeQueries({ predicate: ({ queryKey }) => queryKey[0] !== SESSION_KEY[0] });
  queryClient.setQueryData(SESSION_KEY, session);
}

/** After a change to the account, its sites or its roles. */
export function refreshSession(): Promise<void> {
  return queryClient.invalidateQueries({ queryKey: SESSION_KEY });
}
