import type { Author, CommentSubmitted } from '@moderato/events';
import type { Outbound } from '@moderato/outbound';
import { resolvePolicy, type FilterConfig } from '@moderato/policy';
import { FilterFailure, NotDelivered, type FilterContext } from '../chain/filter';

/** For the tests of the filters that call outside. Secrets in it are plain text. */
export function aContext(outbound: Outbound, changes: Partial<FilterContext> = {}): FilterContext {
  const site = { slug: 'blog', url: 'https://blog.example' };
  return {
    site,
    reveal: (secret) => secret,
    outbound,
    plugins: {} as FilterContext['plugins'],
    models: {} as FilterContext['models'],
    isTest: false,
    ...changes,
  };
}

export function aConfig<Use extends FilterConfig['use']>(use: Use, written: object) {
  const { filters } = resolvePolicy({ filters: { tested: { use, ...written } } });
  return filters.tested as Extract<FilterConfig, { use: Use }>;
}

export function byAuthor(comment: CommentSubmitted, author: Partial<Author>): CommentSubmitted {
  return { ...comment, personal: { ...comment.personal, author: { ...comment.personal.author, ...author } } };
}

/** The message of the foreseen failure that the call ends in, marked if the call may be made again. */
export async function failureOf(call: unknown): Promise<string> {
  try {
    await call;
    return 'It did not fail.';
  } catch (error) {
    if (!(error instanceof FilterFailure)) throw error;
    return error instanceof NotDelivered ? `Not delivered: ${error.message}` : error.message;
  }
}
