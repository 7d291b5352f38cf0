import type { Sql } from '@moderato/database';
import type { IdKind } from '@moderato/events';
import { recordPurged } from './tombstones';

interface AnyEvent {
  id: string;
  subject: string;
  data: object;
}

/** An SQL condition. An erased comment also counts as purged, but takes along more, such as its strike. */
export function isErased(idColumn: string): string {
  return `EXISTS (SELECT FROM erased_ids WHERE erased_ids.id = ${idColumn}::text)`;
}

/** Returns those that are new to this erasure. */
export async function recordErased(
  sql: Sql,
  erasureId: string,
  kind: IdKind,
  ids: string[],
): Promise<string[]> {
  const added = await sql.query<{ id: string }>(
    `INSERT INTO erased_ids SELECT $1, $2, id FROM unnest($3::text[]) AS id ORDER BY id
     ON CONFLICT DO NOTHING RETURNING id`,
    [erasureId, kind, ids],
  );
  const news = added.map(({ id }) => id);
  if (kind === 'comments') await recordPurged(sql, news);
  return news;
}

/** The ids by which an erasure may have listed an event, or the event inside a dead letter. */
export function idsOf({ id, subject, data }: AnyEvent): string[] {
  if ('report_id' in data) return [subject, String(data.report_id)];
  if (!('consumer' in data && 'personal' in data)) return [subject];
  const [, report] = /report_id\\":\\"([\da-f-]{36})/.exec(JSON.stringify(data.personal)) ?? [];
  return [subject, id, ...(report ? [report] : [])];
}

/** For a handler of reports, bans, appeals or dead letters, so that a late or repeated event brings nothing back. */
export async function withoutErased<Event extends AnyEvent>(sql: Sql, events: Event[]): Promise<Event[]> {
  const rows = await sql.query<{ id: string }>('SELECT id FROM erased_ids WHERE id = ANY ($1)', [
    events.flatMap(idsOf),
  ]);
  const erased = new Set(rows.map(({ id }) => id));
  return events.filter((event) => !idsOf(event).some((id) => erased.has(id)));
}
