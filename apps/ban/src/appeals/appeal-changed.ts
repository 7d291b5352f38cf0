import type { Sql } from '@moderato/database';
import { createEvent, type DomainEvent } from '@moderato/events';
import { contactsOf } from '../contacts/contacts';
import type { AppealEntity } from './appeal.entity';

export async function appealChanged(sql: Sql, appeal: AppealEntity): Promise<DomainEvent> {
  const { id, site, sequence, status, user_id, comment_id, revision, message, reason } = appeal;
  const contactOf = await contactsOf(sql, [appeal]);
  return createEvent('ban', 'appeal.changed', {
    site,
    subject: id,
    data: {
      appeal_id: id,
      sequence,
      status,
      by: appeal.resolved_by ?? { kind: 'commenter', name: 'commenter', id: user_id },
      user_id,
      comment_id,
      revision,
      filed_at: appeal.created_at.toISOString(),
      personal: { message, reason, contact: contactOf(appeal) },
    },
  });
}
