import { ModalsProvider } from '@mantine/modals';
import { useQuery } from '@tanstack/react-query';
import { Suspense } from 'react';
import { Outlet } from 'react-router';
import { PasswordReminder } from '../account/password-reminder';
import { SessionContext, sessionQuery } from '../session/session';
import { SignInForm } from '../sign-in/sign-in-form';
import { ErrorState, LoadingState } from '../ui/states';
import { Frame } from './frame';

/** Asks for the password in place of the page, so that signing in leaves you where you were. */
export function Shell() {
  const { data: session, error, refetch } = useQuery(sessionQuery);
  if (session === null) return <SignInForm />;
  if (!session) return error && <ErrorState error={error} retry={() => void refetch()} />;
  return (
    <SessionContext value={session}>
      <ModalsProvider>
        <Frame>
          <PasswordReminder />
          <Suspense fallback={<LoadingState />}>
            <Outlet />
          </Suspense>
        </Frame>
      </ModalsProvider>
    </SessionContext>
  );
}
