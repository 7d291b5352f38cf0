/** Starts the id in a token that we gave to an anonymous author. */
export const ANONYMOUS_PREFIX = 'anon:';

/** Whether the site itself vouches for this author: by its key, or by a token that it signed. */
export function isMember(authorId: string | null): authorId is string {
  return authorId !== null && !authorId.startsWith(ANONYMOUS_PREFIX);
}
