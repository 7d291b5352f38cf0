import type { Site } from '@moderato/tenancy';
import { excerpt } from '@moderato/text';
import { isWebAddress } from '../../comments/web-address';
import { failure, type Answer } from './answers';
import type { Fields } from './fields';

/** A request whose key is good. */
export interface Call {
  site: Site;
  field: Fields;
  /** Of the site's server. */
  address: string | undefined;
  /** When the answer is due, on the clock of `performance.now()`. */
  deadline: number;
  traceparent: string;
}

export function blogFailure(field: Fields): Answer | undefined {
  const blog = field('blog')?.trim();
  if (!blog) return failure('Missing required field: blog.', 'Empty "blog" value');
  if (isWebAddress(blog)) return undefined;
  return failure(
    'Invalid required field: blog. Must be a full URL.',
    '"blog" must start with http:// or https://',
  );
}

/** Without its scheme, so that a move to https changes nothing. For a call that has no `blogFailure`. */
export function blogOf(field: Fields): string {
  const { host, pathname } = new URL(field('blog')?.trim() ?? '');
  return excerpt(host + pathname.replace(/\/$/, ''), 200);
}

export function isOn(field: Fields, name: string): boolean {
  return /^(1|true)$/i.test(field(name) ?? '');
}
