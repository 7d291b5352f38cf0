import { nameOf, type Case } from '../../comments/case';

export interface Refusal {
  id: string;
  code: string;
  detail: string;
}

/** The API's words are for programmers. With the comment as it is now, we can say who did what. */
export function explain({ code, detail }: Refusal, read: Case | undefined, now: Case | undefined): string {
  if (code === 'claimed') return `${now?.claim?.by.name ?? 'A colleague'} is working on it.`;
  if (code !== 'stale_revision') return detail;
  if (!read || !now) return 'It has changed in the meantime.';
  if (now.revision > read.revision) return 'It has just been edited. Read the new text, then rule again.';
  return `It is now ${now.status}, by a decision of ${nameOf(now.decided_by)}.`;
}
