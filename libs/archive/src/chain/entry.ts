import { ALL_SITES } from '@moderato/events';
import { isRecord } from '@moderato/policy';
import { hash } from 'node:crypto';
import { commitTo, type PersonalPart } from './personal-part';

/** The chain of the events that belong to no one site. */
export const INSTALLATION = ALL_SITES;

/** A CloudEvent, with any fields that a later release added. */
export interface RecordedEvent {
  id: string;
  type: string;
  site?: unknown;
  subject: string;
  time: string;
  data: Record<string, unknown>;
}

/** Copies of the event's attributes, by which the archive is searched. */
export interface Columns {
  id: string;
  type: string;
  site: string | null;
  subject: string;
  time: string;
}

/** An event in its chain. Whoever reads one must expect any field to have been tampered with. */
export interface Entry extends Columns, PersonalPart {
  number: number;
  /** Without `data.personal`. */
  event: unknown;
  previous: string;
  hash: string;
}

type Seals = Pick<Entry, 'previous' | 'personal_hash' | 'address_hash'>;

/** Where a chain ends. */
export interface Head {
  length: number;
  hash: string;
}

export function chainOf({ site }: { site?: unknown }): string {
  return typeof site === 'string' ? site : INSTALLATION;
}

/** The archive's id is in it, so that no entry fits in another archive. */
export function emptyHead(archive: string, chain: string): Head {
  return { length: 0, hash: hash('sha256', `moderato\n${archive}\n${chain}`) };
}

/** Its event is the very text that was hashed. */
export function entryAfter(head: Head, recorded: RecordedEvent): Entry & { event: string } {
  const { personal = null, ...data } = recorded.data;
  const event = JSON.stringify({ ...recorded, data });
  const sealed = { ...commitTo(personal), previous: head.hash };
  return { number: head.length + 1, event, ...columnsOf(recorded), ...sealed, hash: hashWith(sealed, event) };
}

/** The event's keys stay in their order: sorting them would double the cost of archiving and of verifying. */
export function hashOf(entry: Seals & Pick<Entry, 'event'>): string {
  return hashWith(entry, JSON.stringify(entry.event));
}

function hashWith({ previous, personal_hash, address_hash }: Seals, event: string): string {
  return hash('sha256', `${previous}\n${personal_hash ?? ''}\n${address_hash ?? ''}\n${event}`);
}

export function columnsOf({ id, type, site, subject, time }: RecordedEvent): Columns {
  return {
    id: id.toLowerCase(),
    type,
    site: typeof site === 'string' ? site : null,
    subject,
    time: new Date(time).toISOString(),
  };
}

/** The entry's event, if it still has the shape of one. */
export function eventOf({ event }: Entry): RecordedEvent | undefined {
  if (!isRecord(event) || !isRecord(event.data)) return undefined;
  const { id, type, subject, time } = event;
  const isWhole = [id, type, subject, time].every((attribute) => typeof attribute === 'string');
  return isWhole ? (event as unknown as RecordedEvent) : undefined;
}
