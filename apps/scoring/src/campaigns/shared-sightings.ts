import { Batcher } from '@moderato/concurrency';
import { Columns, Database } from '@moderato/database';
import { LATEST_PER_KEY, type Sighting, type SightingQuery, type Sightings } from '@moderato/filters';
import { isOutage } from '@moderato/messaging';
import { Background } from '@moderato/service';
import { isPurged } from '@moderato/tombstones';
import { Injectable } from '@nestjs/common';

const PRUNE_INTERVAL_MS = 10 * 60_000;
const PRUNE_AT_ONCE = 10_000;

const COLUMNS = new Columns({
  place: 'integer',
  comment_id: 'uuid',
  author: 'text',
  target: 'text',
  sketch: 'bytea',
  keys: 'text[]',
  at: 'timestamptz',
  hours: 'integer',
  is_recorded: 'boolean',
});

type Found = Sighting & { key: string };

/** Campaigns' memory, in Postgres. A batch of comments takes one statement, which files them and looks. */
@Injectable()
export class SharedSightings implements Sightings {
  private readonly exchanges = new Batcher((queries: SightingQuery[]) => this.exchangeAll(queries), {
    mayBeOneItem: (error) => !isOutage(error),
  });

  constructor(
    private readonly database: Database,
    background: Background,
  ) {
    background.add({
      step: () => this.prune(),
      restMs: PRUNE_INTERVAL_MS,
      warning: "Cannot prune the campaigns' memory",
    });
  }

  exchange(query: SightingQuery): Promise<Found[]> {
    return this.exchanges.add(query);
  }

  private async exchangeAll(queries: SightingQuery[]): Promise<(query: SightingQuery) => Found[]> {
    const given = queries.map(({ sighting, keys, at, windowHours, isRecorded }, place) => ({
      place,
      ...sighting,
      keys,
      at,
      hours: windowHours,
      is_recorded: isRecorded,
    }));
    const parameters: unknown[] = [];
    // A comment that is delivered again is filed twice, and still counts as one voice.
    const rows = await this.database.prepared.query<Found & { place: number }>(
      `WITH wanted AS (
         SELECT *, hashtextextended(key, 0) AS hashed FROM (
           SELECT place, comment_id, author, target, sketch, at, make_interval(hours => hours) AS span,
                  is_recorded AND NOT ${isPurged('given.comment_id')} AS is_recorded, unnest(keys) AS key
           FROM ${COLUMNS.bind(given, parameters)} AS given
         ) AS by_key
       ),
       filed AS (
         INSERT INTO sightings (key, seen_at, comment_id, author, target, sketch, expires_at)
         SELECT hashed, at, comment_id, author, target, sketch, at + span FROM wanted WHERE is_recorded
       )
       SELECT place, key, earlier.* FROM wanted, LATERAL (
         SELECT comment_id, author, target, sketch FROM sightings
         WHERE sightings.key = hashed AND seen_at <= at AND seen_at > at - span
           AND (seen_at, comment_id) < (at, wanted.comment_id) AND comment_id <> wanted.comment_id
         ORDER BY seen_at DESC LIMIT ${LATEST_PER_KEY}
       ) AS earlier`,
      parameters,
    );
    const found = amongThemselves(queries);
    for (const row of rows) found.get(queries[row.place])?.push(row);
    return (query) => found.get(query) ?? [];
  }

  private async prune(): Promise<boolean> {
    const gone = await this.database.query(
      `DELETE FROM sightings
       WHERE ctid = ANY (ARRAY(SELECT ctid FROM sightings WHERE expires_at < now() LIMIT ${PRUNE_AT_ONCE})) RETURNING 1`,
    );
    return gone.length === PRUNE_AT_ONCE;
  }
}

/** The statement does not see the rows that it adds. */
function amongThemselves(queries: SightingQuery[]): Map<SightingQuery | undefined, Found[]> {
  const filed = new Map<string, SightingQuery[]>();
  const found = new Map<SightingQuery | undefined, Found[]>();
  const placeOf = ({ at, sighting }: SightingQuery) => at + sighting.comment_id;
  for (const query of queries.toSorted((one, other) => (placeOf(one) < placeOf(other) ? -1 : 1))) {
    const since = Date.parse(query.at) - query.windowHours * 3_600_000;
    const counts = ({ at, sighting }: SightingQuery) =>
      Date.parse(at) > since && sighting.comment_id !== query.sighting.comment_id;
    const others: Found[] = [];
    for (const key of query.keys) {
      const earlier = filed.get(key) ?? [];
      for (const { sighting } of earlier.filter(counts)) others.push({ ...sighting, key });
      if (query.isRecorded) filed.set(key, [...earlier, query].slice(-LATEST_PER_KEY));
    }
    found.set(query, others);
  }
  return found;
}
