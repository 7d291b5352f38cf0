import { useMutation } from '@tanstack/react-query';
import { useNavigate } from 'react-router';
import { api, dataOf } from '../api/api';
import { drafts } from '../policy/draft/drafts';
import { confirmFirst } from '../ui/confirm';
import { replaceSession, useSession } from './session';

export function useSignOut(): () => void {
  const navigate = useNavigate();
  const { id } = useSession().account;
  const { mutate } = useMutation({
    mutationFn: () => dataOf(api.DELETE('/api/v1/auth/session')),
    onSuccess() {
      for (const key of drafts.keysOf(id)) drafts.keep(key, undefined);
      replaceSession(null);
      void navigate('/');
    },
  });
  return () => {
    if (drafts.keysOf(id).length === 0) mutate();
    else
      confirmFirst({
        title: 'Sign out?',
        body: 'You have an unsaved draft of a policy, which will be lost.',
        action: 'Discard it and sign out',
        danger: true,
        onConfirm: () => mutate(),
      });
  };
}
