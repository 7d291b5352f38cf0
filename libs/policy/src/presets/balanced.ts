import type { Preset } from './preset';

export const balanced: Preset = {
  filters: {
    model: { use: 'model' },
    campaigns: { use: 'campaigns' },
    links: { use: 'links', soft_limit: 10 },
    words: { use: 'words' },
  },
  thresholds: { hold: 0.5, spam: 0.998 },
  history: { trust_after: 5, hold_after_spam: 2 },
  strikes: { ban_after: 3 },
};
