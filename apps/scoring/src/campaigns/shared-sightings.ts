import { Batcher } from '@moderato/concurrency';
import { Database } from '@moderato/database';
import { LATEST_PER_KEY, type Sighting, type SightingQuery, type Sightings } from '@moderato/filters';
import { isOutage } from '@moderato/messaging';
import { Background } from '@moderato/service';
import { isPurged } from '@moderato/tombstones';
import { Injectable } from '@nestjs/common';

const PRUNE_INTERVAL_MS = 10 * 60_000;
const PRUNE_AT_ONCE = 10_000;

type Found = Sighting & { key: string };

/** Campaigns' memory, in Postgres. A batch of comments takes one statement to file, and one to look. */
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
    const batch = JSON.stringify(
      queries.map(({ sighting, ...query }, place) => ({
        place,
        ...sighting,
        sketch: sighting.sketch?.toString('hex'),
        ...query,
      })),
    );
    const given = `json_to_recordset($1) AS given (place integer, comment_id uuid, author text, target text, sketch text,
                   keys text[], at timestamptz, "windowHours" integer, "isRecorded" boolean), unnest(keys) AS wanted (key)`;
    // Filed first and on its own, so that two workers with a copy each cannot both miss the other's.
    await this.database.prepared.query(
      `INSERT INTO sightings (key, seen_at, comment_id, author, target, sketch, expires_at)
       SELECT key, at, comment_id, author, target, decode(sketch, 'hex'), at + make_interval(hours => "windowHours")
       FROM ${given} WHERE "isRecorded" AND NOT ${isPurged('given.comment_id')} ON CONFLICT DO NOTHING`,
      [batch],
    );
    const rows = await this.database.prepared.query<Found & { place: number }>(
      `SELECT given.place, earlier.* FROM ${given}, LATERAL (
         SELECT key, comment_id, author, target, sketch FROM sightings
         WHERE key = wanted.key AND (seen_at, comment_id) < (given.at, given.comment_id)
           AND seen_at > given.at - make_interval(hours => "windowHours") AND comment_id <> given.comment_id
         ORDER BY seen_at DESC LIMIT ${LATEST_PER_KEY}
       ) AS earlier`,
      [batch],
    );
    const found = new Map<SightingQuery | undefined, Found[]>(queries.map((query) => [query, []]));
    for (const { place, ...row } of rows) found.get(queries[place])?.push(row);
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
