import { createEvent, type Actor, type DomainEvent } from '@moderato/events';
import type { Site } from '@moderato/tenancy';
import { submittedEvent } from '../submission/submitted-event';
import type { Description } from '../targets/target';
import type { ImportedComment } from './imported-comment';

export function importedEvent(
  comment: ImportedComment,
  target: Description | undefined,
  site: Site,
  source: string,
  by: Actor,
): DomainEvent<'comment.imported'> {
  const { id, status, spam_score, reasons, teaches, masked } = comment;
  const { personal, ...about } = submittedEvent(comment, { site }, { target, failedFields: [] }).data;
  return createEvent('intake', 'comment.imported', {
    site: site.slug,
    subject: id,
    data: {
      ...about,
      status,
      spam_score,
      reasons,
      by,
      imported: { source, teaches },
      personal: { ...personal, masked: masked && { content: masked.content, name: masked.name } },
    },
  });
}
