import { isMember } from '@moderato/policy';
import { z } from 'zod';
import { levelOf } from '../points/member-view';
import type { ShownComment } from './shown-comment';
import { isWebAddress } from './web-address';

const text = z.string().nullable();

export const userView = z.object({
  id: text.describe("The site's id for a member. Readers never get an anonymous author's."),
  name: text,
  url: text,
  role: text,
  username: text,
  avatar_url: text,
  first_name: text,
  last_name: text,
  level: z.int().nullable().describe("A member's. Null in the answer to a submission that is still pending."),
});

export function userOf(comment: ShownComment): z.infer<typeof userView> {
  const { author_id, author_role, author, author_points, profile, masked } = comment;
  const id = isMember(author_id) ? author_id : null;
  return {
    id,
    name: (masked ?? author).name,
    url: ifSafe(author.url),
    role: author_role,
    username: profile?.username ?? null,
    avatar_url: ifSafe(profile?.avatar_url),
    first_name: profile?.first_name ?? null,
    last_name: profile?.last_name ?? null,
    level: id === null || author_points === null ? null : levelOf(author_points),
  };
}

function ifSafe(url: string | null | undefined): string | null {
  return url && isWebAddress(url) ? url : null;
}
