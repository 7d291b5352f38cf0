import type { Preset } from './preset';

/** MyClub publishes no list, so these few are ours. */
const SPAM_KEYWORDS = [
  'buy now',
  'casino',
  'cialis',
  'click here',
  'earn money',
  'free money',
  'limited offer',
  'make money',
  'payday loan',
  'viagra',
  'work from home',
];

export const myclub: Preset = {
  targets: { types: ['article', 'event', 'gallery_album', 'youtube_video'] },
  content: { min_length: 6, max_length: 2000 },
  filters: { heuristics: { use: 'heuristics', keywords: SPAM_KEYWORDS }, words: { use: 'words' } },
  thresholds: { flag: 0.5, hold: 0.7, spam: null },
  notifications: { mail: 'held' },
};
