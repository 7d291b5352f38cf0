import { chainOf, columnsOf, eventOf, hashOf, type Entry } from '../chain/entry';
import { isAsCommitted } from '../chain/personal-part';

const COLUMNS = ['id', 'type', 'site', 'subject', 'time'] as const;

export interface EntryFault {
  kind: 'changed' | 'misfiled';
  detail: string;
}

/** What is wrong with an entry in itself, whatever its neighbours are. */
export function faultOf(entry: Entry, chain: string): EntryFault | undefined {
  try {
    return firstFault(entry, chain);
  } catch (error) {
    // Nesting deeper than the stack, or a time that is none: the archive writes neither.
    if (error instanceof RangeError) return { kind: 'changed', detail: 'The event cannot be read.' };
    throw error;
  }
}

function firstFault(entry: Entry, chain: string): EntryFault | undefined {
  const event = eventOf(entry);
  if (!event || hashOf(entry) !== entry.hash) {
    return { kind: 'changed', detail: 'The event does not match its hash.' };
  }
  if (!isAsCommitted(entry)) {
    return { kind: 'changed', detail: 'The personal part is not the one that was archived.' };
  }
  if (chainOf(event) !== chain) return { kind: 'misfiled', detail: 'The event belongs to another chain.' };
  const expected = columnsOf(event);
  const wrong = COLUMNS.filter((column) => entry[column] !== expected[column]);
  if (wrong.length === 0) return undefined;
  return { kind: 'misfiled', detail: `It is filed under another ${wrong.join(' and ')} than the event's.` };
}
