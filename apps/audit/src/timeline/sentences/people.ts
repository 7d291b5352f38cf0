import { ALL_SITES } from '@moderato/events';
import type { ArchivedData } from '../archived';
import { author, moment, saying, who } from './phrases';

export function ban(data: ArchivedData<'ban.changed'>, site: string | undefined): string {
  const { by, change, user_id, until, personal } = data;
  if (change === 'erased')
    return data.lifted
      ? 'A ban that had ended was erased.'
      : 'The reason for a ban was erased. The ban still holds.';
  const banned =
    user_id === null ? (personal?.email ?? personal?.network ?? 'an address') : `user ${user_id}`;
  const whom = site === ALL_SITES ? `${banned} on all sites` : banned;
  if (change !== 'created') return `${who(by)} ${change} the ban of ${whom}.`;
  const howLong = until === null ? 'for good' : `until ${moment(until)}`;
  return `${who(by)} ${data.shadow ? 'shadow-banned' : 'banned'} ${whom} ${howLong}${saying(personal?.reason)}`;
}

export function appeal({
  status,
  by,
  user_id,
  comment_id,
  personal,
}: ArchivedData<'appeal.changed'>): string {
  const against = `against ${comment_id === null ? 'a ban' : 'the take-down of a comment'}`;
  if (status === 'pending') return `${author(user_id)} appealed ${against}${saying(personal?.message)}`;
  return `${who(by)} ${status} the appeal of user ${user_id} ${against}${saying(personal?.reason)}`;
}

export function invited({ by, role, personal }: ArchivedData<'staff.invited'>): string {
  return `${who(by)} invited ${personal?.email ?? 'someone'} as ${role}.`;
}

export function staff({
  by,
  change,
  staff_id,
  roles,
  is_operator,
  personal,
}: ArchivedData<'staff.configured'>): string {
  const name = personal?.name ?? `staff member ${staff_id}`;
  const role = roles[0]?.role ?? 'staff';
  const deeds: Record<string, string> = {
    created: `created the account of ${name}`,
    joined: `joined as ${role}`,
    role_changed: `gave ${name} the role of ${role}`,
    removed: `removed ${name} from the staff`,
    described: "changed their account's details",
    password_changed: 'changed their password',
    operator_changed: is_operator ? `made ${name} an operator` : `took the operator's rights from ${name}`,
    signed_in: 'signed in',
    session_revoked: by.id === staff_id ? 'signed out' : `signed ${name} out`,
    link_issued: `had a sign-in link made for ${name}`,
    deleted: 'deleted the account',
  };
  return `${who(by)} ${deeds[change] ?? `changed the account of ${name} (${change})`}.`;
}
