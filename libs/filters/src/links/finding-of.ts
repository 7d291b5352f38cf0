import type { Finding, Hit } from '../chain/filter';

/** Only a rule that asks for `spam` makes a report spam. One that asks for `hold` accuses nobody. */
export function findingOf(hits: Hit[]): Finding {
  const isSpam = hits.some(({ action }) => action === 'spam');
  return { status: isSpam ? 'spam' : 'ham', score: isSpam ? 1 : 0, hits };
}
