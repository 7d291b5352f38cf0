/** Neither MyClub nor anyone else publishes a list for its points, so these few are ours. */
export const SPAM_KEYWORDS = [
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
