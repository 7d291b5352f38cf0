import { ERASURE_TYPE, type RecordedEvent } from '@moderato/archive';
import { Columns } from '@moderato/database';
import type { Actor } from '@moderato/events';

/** Longer than any real id or name, and short enough for an index, which would otherwise refuse the event itself. */
const MAX_KEY_LENGTH = 300;
const UNSEEN = new Set([
  'comment.scored',
  ERASURE_TYPE,
  'erasure.identified',
  'erasure.listed',
  'erasure.applied',
]);

export const ACTIVITY_COLUMNS = new Columns({
  event_id: 'uuid',
  at: 'timestamptz',
  revision: 'bigint',
  sequence: 'bigint',
  site: 'text',
  about: 'text',
  type: 'text',
  kind: 'text',
  outcome: 'text',
  traits: 'text[]',
  amount: 'integer',
  undoes: 'bigint',
  filed_at: 'timestamptz',
  user_id: 'text',
  actor: 'text',
});

type Texts =
  'comment_id' | 'with_comment_id' | 'staff_id' | 'author_id' | 'user_id' | 'reporter_id' | Labels | Times;
type Labels = 'status' | 'outcome' | 'change' | 'changed_site';
type Times = 'submitted_at' | 'filed_at' | 'until';

/** What is read of any type's data. */
interface Data extends Partial<Record<Texts, string | null>> {
  revision?: number | null;
  sequence?: number;
  by?: Actor | null;
  edit?: { at: string; by: Actor } | null;
  automatic?: { action: string; facts: { restraint?: string | null } } | null;
  ruling?: { undo?: { sequence: number } | null; ban_id?: string | null } | null;
  report_ids?: string[];
  shadow?: boolean;
  is_operator?: boolean;
  roles?: { site: string }[];
}

/**
 * The rows by which timelines, reports and backtests look an event up: one for each site that it shows on. They
 * have nothing of the personal part, so that erasing changes no figure.
 */
export function activityOf(event: RecordedEvent): object[] {
  const { id, type, subject } = event;
  if (UNSEEN.has(type)) return [];
  const data = event.data as Data;
  const user = data.author_id ?? data.user_id ?? data.reporter_id;
  const actor = data.by ?? data.edit?.by;
  return sitesOf(event, data).map((site) => ({
    event_id: id,
    at: placeInTime(event, data),
    revision: data.revision ?? 0,
    sequence: data.sequence ?? 0,
    site,
    about: data.comment_id ?? data.staff_id ?? subject,
    type,
    kind: kindOf(type, data),
    outcome: data.automatic?.action ?? data.status ?? data.outcome ?? data.change,
    traits: traitsOf(type, data, actor, user),
    amount: data.report_ids?.length ?? 1,
    undoes: data.ruling?.undo?.sequence,
    filed_at: data.filed_at,
    user_id: shortened(user),
    actor: shortened(actor && keyOf(actor, user)),
  }));
}

/** By characters, as ids are limited: a real one must stay whole, or an erasure would not find it. */
function shortened(key: string | null = null): string | null {
  return key && key.length > MAX_KEY_LENGTH ? Array.from(key).slice(0, MAX_KEY_LENGTH).join('') : key;
}

/** An account belongs to no site. What happens to it shows on those where it has a role; a deleted one has none. */
function sitesOf({ type, site }: RecordedEvent, data: Data): string[] {
  if (type !== 'staff.configured') return typeof site === 'string' ? [site] : [];
  if (data.changed_site) return [data.changed_site];
  if (data.is_operator === true || data.change === 'operator_changed') return ['*'];
  return data.change === 'deleted' ? [''] : (data.roles ?? []).map((role) => role.site);
}

/** A decision by the policy stands where its text was written, and no clock puts a ruling before that. */
function placeInTime({ type, time }: RecordedEvent, { edit, submitted_at, automatic }: Data): string {
  const writtenAt = edit?.at ?? submitted_at ?? time;
  if (type === 'comment.submitted' || automatic) return writtenAt;
  return Date.parse(writtenAt) > Date.parse(time) ? writtenAt : time;
}

function kindOf(type: string, { edit, automatic, ruling, changed_site }: Data): string {
  if (type === 'comment.submitted') return edit ? 'edit' : 'comment';
  if (type === 'staff.configured' && !changed_site) return 'account';
  if (type !== 'comment.decided') return type;
  if (automatic) return 'automatic';
  if (!ruling) return 'report_hold';
  return ruling.undo ? 'undo' : 'ruling';
}

function traitsOf(type: string, data: Data, actor: Actor | undefined, user: unknown): string[] {
  const isBan = type === 'ban.changed';
  return [
    isBan && actor?.kind === 'policy' && 'by_policy',
    actor?.kind === 'commenter' && Boolean(user) && actor.id === user && 'by_author',
    Boolean(data.automatic?.facts.restraint) && 'restrained',
    Boolean(data.ruling?.ban_id) && 'with_ban',
    Boolean(data.with_comment_id) && 'with_parent',
    isBan && data.shadow === true && 'shadow',
    isBan && data.until === null && 'permanent',
    type === 'appeal.changed' && data.comment_id === null && 'against_ban',
  ].filter((trait) => trait !== false);
}

/** A name that was sent with the operator's token is taken on trust, so it can never pass for a staff id. */
function keyOf({ kind, id, name }: Actor, user: unknown): string | null | undefined {
  if (kind === 'operator') return `name:${name}`;
  if (kind === 'commenter') return id && id !== user ? `user:${id}` : null;
  return id;
}
