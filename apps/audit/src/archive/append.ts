import { chainOf, entryAfter, type Head, type RecordedEvent } from '@moderato/archive';
import { textArray, textColumns, type Statements } from '@moderato/database';
import { idsOf } from '@moderato/tombstones';
import type { Heads } from './chains';
import { ERASED_SUBJECTS } from './erased-subjects';

const FIELDS = [
  ...(['id', 'type', 'site', 'subject', 'time', 'personal_salt', 'personal_hash'] as const),
  ...(['address_salt', 'address_hash', 'previous', 'hash'] as const),
];
const COLUMNS = Array.from({ length: FIELDS.length + 3 }, (_, at) => `$${at + 3}::text[]`).join();

const APPEND = `
  WITH moves AS (SELECT * FROM json_to_recordset($2) AS given (chain text, was text, length bigint, hash text)),
  held AS (SELECT FROM chains JOIN moves USING (chain) WHERE chains.hash = was ORDER BY chain FOR UPDATE OF chains),
  verdict AS (
    SELECT (SELECT count(*) FROM held) = (SELECT count(*) FROM moves)
       AND NOT EXISTS (SELECT FROM events WHERE id = ANY ($3::text[]::uuid[]))
       AND NOT EXISTS (${ERASED_SUBJECTS}) AS fits
  ),
  moved AS (
    UPDATE chains SET length = moves.length, hash = moves.hash FROM moves
    WHERE chains.chain = moves.chain AND (SELECT fits FROM verdict)
  ),
  added AS (
    INSERT INTO events (id, type, site, subject, time, event, personal, number,
                        personal_salt, personal_hash, address_salt, address_hash, previous, hash)
    SELECT id::uuid, type, site, subject, time::timestamptz, event::json, personal::json, number::bigint,
           personal_salt::uuid, decode(personal_hash, 'hex'), address_salt::uuid, decode(address_hash, 'hex'),
           decode(previous, 'hex'), decode(hash, 'hex')
    FROM unnest(${COLUMNS})
      AS given (${FIELDS.join()}, event, personal, number)
    WHERE (SELECT fits FROM verdict)
  )
  SELECT fits FROM verdict`;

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
  const [verdict] = await sql.query<{ fits: boolean }>(APPEND, [
    textArray([...new Set(events.filter(({ data }) => data.personal).flatMap(idsOf))]),
    JSON.stringify([...moved].map(([chain, head]) => ({ chain, was: heads.get(chain)?.hash, ...head }))),
    ...textColumns(entries, FIELDS),
    textArray(entries.map(({ event }) => JSON.stringify(event))),
    textArray(entries.map(({ personal }) => (personal === null ? null : JSON.stringify(personal)))),
    textArray(entries.map(({ number }) => String(number))),
  ]);
  return verdict?.fits ? moved : undefined;
}
