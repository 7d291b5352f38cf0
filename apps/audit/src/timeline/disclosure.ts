import { ALL_SITES } from '@moderato/events';
import type { ArchivedData, ArchivedEvent } from './archived';

type Data = ArchivedEvent['data'];

/** What the staff of one site may see of an event: no hash, no sealed secret, and nothing of another site. */
export function disclosed(event: ArchivedEvent, site: string): ArchivedEvent {
  return { ...event, data: disclosedData(event, site) };
}

function disclosedData({ type, site: scope, data }: ArchivedEvent, site: string): Data {
  if (type.startsWith('comment.') || type.startsWith('erasure.') || type === 'appeal.changed') return data;
  switch (type) {
    case 'ban.changed':
      return scope === ALL_SITES ? withoutItsOrigin(data as ArchivedData<typeof type>) : data;
    case 'staff.configured': {
      const { roles, personal } = data as ArchivedData<typeof type>;
      const kept = only(data, ['staff_id', 'sequence', 'change', 'changed_site', 'by', 'is_operator']);
      return {
        ...kept,
        personal: personal && { name: personal.name },
        roles: roles.filter((role) => role.site === site),
      };
    }
    case 'staff.invited':
      return only(data, ['invitation_id', 'role', 'by', 'expires_at', 'personal']);
    default:
      // Nobody has said what in this type is safe to show.
      return only(data, ['change', 'by']);
  }
}

/** A ban on all sites may stem from a comment, and an address, that another site has. */
function withoutItsOrigin({ personal, ...ban }: ArchivedData<'ban.changed'>): Data {
  return { ...ban, comment_id: null, personal: personal && { ...personal, contact: null } };
}

function only(data: Data, keys: string[]): Data {
  return Object.fromEntries(Object.entries(data).filter(([key]) => keys.includes(key)));
}
