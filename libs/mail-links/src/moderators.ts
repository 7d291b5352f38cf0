import type { Actor, MailChoice } from '@moderato/events';
import { sectionOf, type Policy } from '@moderato/policy';
import type { StaffMember } from '@moderato/tenancy';

/** Someone who is mailed about a comment, and may rule on it from that mail. */
export interface Moderator {
  /** In lower case. */
  address: string;
  mail: MailChoice;
  actor: Actor;
}

interface About {
  target_type: string;
  owner_email: string | null;
}

/** Each address once. Where it has an account, that has the say on how often it is mailed. */
export function moderatorsOf(policy: Policy, staff: StaffMember[], about?: About): Moderator[] {
  const { moderators, owner } = (about ? sectionOf(policy, about.target_type) : policy).notifications;
  const found = new Map<string, Moderator>();
  const add = (written: string, mail: MailChoice, actor: Actor) => {
    const address = written.toLowerCase();
    found.set(address, { address, mail, actor });
  };
  if (owner && about?.owner_email)
    add(about.owner_email, 'each', { kind: 'mail', name: "the target's owner" });
  for (const address of moderators) add(address, 'each', { kind: 'mail', name: address });
  for (const { id, name, email, role, mail } of staff) {
    if (email === null || (role === 'auditor' && !found.has(email.toLowerCase()))) continue;
    add(email, mail, { kind: 'staff', id, name });
  }
  return [...found.values()];
}
