import { useMutation } from '@tanstack/react-query';
import { useEffect } from 'react';
import { Navigate, useNavigate } from 'react-router';
import { api, dataOf } from '../api/api';
import { replaceSession } from '../session/session';
import { LoadingState } from '../ui/states';
import { BadLink } from './bad-link';
import { Doorway } from './doorway';
import { useLinkToken } from './link-token';

/** Signs in with a one-time link. Without one, the shell asks for a password. */
export function SignInPage() {
  const token = useLinkToken();
  const navigate = useNavigate();
  const { mutate: signIn, error } = useMutation({
    mutationFn: (token: string) => dataOf(api.POST('/api/v1/auth/sign-in/link', { body: { token } })),
    meta: { showsError: true },
    onSuccess(session) {
      replaceSession(session);
      // Someone who has a password and still needs a link has most likely forgotten it.
      void navigate(session.account.has_password ? '/account' : '/', { replace: true });
    },
  });
  useEffect(() => {
    if (token) signIn(token);
  }, [signIn, token]);

  if (!token) return <Navigate to="/" replace />;
  if (error) return <BadLink error={error} />;
  return (
    <Doorway title="Signing you in">
      <LoadingState rows={1} />
    </Doorway>
  );
}
