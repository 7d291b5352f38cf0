import type { Preset } from './preset';
import { SPAM_KEYWORDS } from './spam-keywords';

export const balanced: Preset = {
  filters: {
    heuristics: { use: 'heuristics', keywords: SPAM_KEYWORDS },
    links: { use: 'links', soft_limit: 4, hard_limit: 12 },
    words: { use: 'words' },
  },
};
