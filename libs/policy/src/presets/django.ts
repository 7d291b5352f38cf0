import type { Preset } from './preset';

export const django: Preset = {
  filters: { akismet: { use: 'akismet', hold_on_failure: true } },
  thresholds: { hold: 0.5, spam: null },
  notifications: { mail: 'none' },
};
