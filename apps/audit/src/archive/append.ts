import { chainOf, entryAfter, type Entry, type Head, type RecordedEvent } from '@moderato/archive';
import { Columns, textArray, type Statements } from '@moderato/database';
import { idsOf } from '@moderato/tombstones';
import { ACTIVITY_COLUMNS, activityOf } from '../activity/activity';
import type { Heads } from './chains';
import { ERASED_SUBJECTS } from './erased-subjects';

const MOVE_COLUMNS = new Columns({ chain: 'text', was: 'text', length: 'bigint', hash: 'text' });
const ENTRY_COLUMNS = new Columns({
  id: 'uuid',
  type: 'text',
  site: 'text',
  subject: 'text',
  time: 'timestamptz',
  event: 'json',
  personal: 'json',
  number: 'bigint',
  personal_salt: 'uuid',
  personal_hash: 'bytea',
  address_salt: 'uuid',
  address_hash: 'bytea',
  previous: 'bytea',
  hash: 'bytea',
});

/**
 * Chains the events after these heads, in one statement, and returns the new heads. It writes nothing and returns
 * `undefined` if a head has moved, an event is there already, or one brings back something that was erased.
 */
export async function append(
  sql: Statements,
  heads: Heads,
  events: RecordedEvent[],
): Promise<Heads | undefined> {
  const moved = new Map<string, Head>();
  const entries = [];
  for (const event of events) {
    const chain = chainOf(event);
    const head = moved.get(chain) ?? heads.get(chain);
    if (!head) return undefined;
    const entry = entryAfter(head, event);
    entries.push(entry);
    moved.set(chain, { length: entry.number, hash: entry.hash });
  }
  const moves = [...moved].map(([chain, head]) => ({ chain, was: heads.get(chain)?.hash, ...head }));
  return (await write(sql, moves, entries, events)) ? moved : undefined;
}

async function write(
  sql: Statements,
  moves: object[],
  entries: Entry[],
  events: RecordedEvent[],
): Promise<boolean> {
  const parameters = [
    textArray([...new Set(events.filter(({ data }) => data.personal).flatMap(idsOf))]),
    textArray(entries.map(({ id }) => id)),
  ];
  const statement = `
    WITH moves AS ${MOVE_COLUMNS.bind(moves, parameters)},
    held AS (SELECT FROM chains JOIN moves USING (chain) WHERE chains.hash = was ORDER BY chain FOR UPDATE OF chains),
    verdict AS (
      SELECT WHERE (SELECT count(*) FROM held) = (SELECT count(*) FROM moves)
        AND NOT EXISTS (SELECT FROM events WHERE id = ANY ($2::text[]::uuid[]))
        AND NOT EXISTS (${ERASED_SUBJECTS})
    ),
    moved AS (
      UPDATE chains SET length = moves.length, hash = moves.hash FROM moves
      WHERE chains.chain = moves.chain AND EXISTS (TABLE verdict)
    ),
    added AS (
      INSERT INTO events (${ENTRY_COLUMNS.names})
      SELECT * FROM ${ENTRY_COLUMNS.bind(entries, parameters)} AS given WHERE EXISTS (TABLE verdict)
    ),
    noted AS (
      INSERT INTO activity (${ACTIVITY_COLUMNS.names})
      SELECT * FROM ${ACTIVITY_COLUMNS.bind(events.flatMap(activityOf), parameters)} AS given
      WHERE EXISTS (TABLE verdict) ON CONFLICT DO NOTHING
    )
    TABLE verdict`;
  return (await sql.query(statement, parameters)).length > 0;
}
