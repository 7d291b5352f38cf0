import type { ErasureView } from '@moderato/audit';
import { oneLine, plural } from '@moderato/text';

export interface FoundPerson {
  user_id: string | null;
  emails: string[];
  comments: number;
}

const REFUSED = 'Several members share that address, so nothing was erased. Name one with --user.';

export function foundText({ user_id, emails, comments }: FoundPerson): string {
  const names = [...(user_id === null ? [] : [`user ${user_id}`]), ...emails];
  return oneLine(`Would erase ${names.join(', ')}, with ${plural(comments, 'comment')}.`);
}

export function recordLine({ id, status, requested_at, requested_by, reference }: ErasureView): string {
  return oneLine(
    `${id} ${status}, requested at ${requested_at} by ${requested_by.name}${reference ? ` (${reference})` : ''}`,
  );
}

export function recordText(record: ErasureView): string {
  const services = record.services.map(({ service, done, erased, kept }) => {
    const work = [...listOf('erased', erased), ...listOf('kept', kept)].join('; ');
    return `  ${service.padEnd(12)}  ${(done ? 'done' : 'waiting').padEnd(7)}  ${work}`.trimEnd();
  });
  return [recordLine(record), ...(record.status === 'refused' ? [REFUSED] : services)].join('\n');
}

function listOf(verb: string, counts: Record<string, number>): string[] {
  const parts = Object.entries(counts).map(
    ([name, count]) => `${name.replaceAll('_', ' ')} ${count.toLocaleString('en')}`,
  );
  return parts.length > 0 ? [`${verb}: ${parts.join(', ')}`] : [];
}
