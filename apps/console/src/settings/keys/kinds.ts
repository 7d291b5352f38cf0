import type { Answer } from '../../api/api';

export type Key = Answer<'revokeKey'>;

export const KEY_KINDS: Record<Key['kind'], { label: string; description: string }> = {
  api: { label: 'API key', description: 'For your server, to submit and read comments.' },
  akismet: { label: 'Akismet key', description: 'For software that speaks to Akismet.' },
  sso: {
    label: 'Sign-on secret',
    description: 'Signs the tokens that tell the comment box who a reader is.',
  },
};
