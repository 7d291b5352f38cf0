import type { Preset } from './preset';

export const adva: Preset = {
  filters: {
    trusted_authors: { use: 'trusted_authors', trust: 'signed_in', untrusted_score: 1 },
    akismet: { use: 'akismet' },
  },
  combine: { method: 'average' },
  thresholds: { hold: 0.5, spam: null },
  notifications: { mail: 'held' },
};
