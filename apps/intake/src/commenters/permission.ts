import type { Actor } from '@moderato/events';
import { forbidden } from '@moderato/tenancy';
import type { Comment } from '../comments/comment';
import { isBy } from '../comments/visibility';
import { nobodyNamed } from './refusals';
import type { Sender } from './sender';

/** The roles on a site that may do this to other people's comments. */
const ROLES = { edit: ['admin'], delete: ['admin', 'moderator'] };

export function isStaff({ caller }: Sender): boolean {
  return caller !== 'site' && caller !== 'visitor';
}

/** Returns the commenter as events name them, if they may do this. The staff's right is the route's to check. */
export function permit(act: keyof typeof ROLES, comment: Comment, sender: Sender): Actor {
  if (!sender.commenter) throw nobodyNamed(sender);
  const { id, role } = sender.commenter;
  if (isBy(id, comment)) return { kind: 'commenter', name: 'author', id };
  if (role !== null && ROLES[act].includes(role)) return { kind: 'commenter', name: role, id };
  throw forbidden(`Only its author, or the site's ${ROLES[act].join(' or ')}, may ${act} a comment.`);
}
