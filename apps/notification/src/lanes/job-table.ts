import type { Database } from '@moderato/database';

export interface Job {
  id: string;
  /** With the one under way. */
  attempts: number;
}

export interface TableOptions<Lane extends string> {
  /** Has `id`, `attempts`, `is_claimed`, and `due_at`, which is null unless the row waits for its turn. */
  table: string;
  /** The column whose values must not delay one another. */
  lane: Lane;
  /** An SQL condition on `lanes.name`, for lanes that can be paused. */
  isOpen?: string;
  /** How many jobs one instance runs at once. */
  places: { perLane: number; inAll: number };
}

/** A worker renews its claims while it works. Those of a dead one run out. */
export const CLAIM_SECONDS = 15;

/** A queue that all instances share, and that a restart does not lose. */
export class JobTable<Row extends Job> {
  constructor(
    private readonly database: Database,
    private readonly options: TableOptions<string>,
  ) {}

  /** Each lane's oldest due jobs. When places are short, the lanes that have the fewest come first. */
  claim(busyLanes: string[]): Promise<Row[]> {
    const { table, lane, isOpen = 'true', places } = this.options;
    const nextLane = (after: string) =>
      `(SELECT ${lane} FROM ${table} WHERE due_at IS NOT NULL AND ${after} ORDER BY ${lane} LIMIT 1)`;
    return this.database.query(
      `WITH RECURSIVE lanes (name) AS (
         SELECT ${nextLane('true')}
         UNION ALL
         SELECT ${nextLane(`${lane} > lanes.name`)} FROM lanes WHERE name IS NOT NULL
       ),
       picked AS (
         SELECT job.id
         FROM lanes, cardinality(array_positions($1::text[], name::text)) AS busy, LATERAL (
           SELECT id, due_at FROM ${table} WHERE ${lane} = lanes.name AND due_at <= now() AND ${isOpen}
           ORDER BY due_at LIMIT greatest(0, $2 - busy) FOR UPDATE SKIP LOCKED
         ) AS job
         ORDER BY busy + row_number() OVER (PARTITION BY name ORDER BY due_at), due_at
         LIMIT greatest(0, $3 - cardinality($1::text[]))
       )
       UPDATE ${table} SET attempts = attempts + 1, is_claimed = true, due_at = now() + make_interval(secs => $4)
       WHERE id = ANY (ARRAY(SELECT id FROM picked))
       RETURNING *`,
      [busyLanes, places.perLane, places.inAll, CLAIM_SECONDS],
    );
  }

  async renew(ids: string[]): Promise<void> {
    await this.database.query(
      `UPDATE ${this.options.table} SET due_at = now() + make_interval(secs => $2) WHERE id = ANY ($1) AND is_claimed`,
      [ids, CLAIM_SECONDS],
    );
  }
}
