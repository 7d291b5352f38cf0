import { useMutation } from '@tanstack/react-query';
import { useNavigate } from 'react-router';
import { api, dataOf } from '../api/api';
import { replaceSession } from './session';

export function useSignOut() {
  const navigate = useNavigate();
  return useMutation({
    mutationFn: () => dataOf(api.DELETE('/api/v1/auth/session')),
    onSuccess() {
      replaceSession(null);
      void navigate('/');
    },
  });
}
