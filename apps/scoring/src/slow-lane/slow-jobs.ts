import { Batcher } from '@moderato/concurrency';
import { Database, type Statements } from '@moderato/database';
import type { CommentSubmitted, DomainEvent } from '@moderato/events';
import type { Label } from '@moderato/filters';
import { isPurged } from '@moderato/tombstones';
import { Injectable } from '@nestjs/common';

export interface Feedback {
  kind: 'feedback';
  filter: string;
  label: Label;
  comment: CommentSubmitted;
  reference: string | undefined;
}

export interface NewJob {
  id: string;
  site: string;
  comment_id: string;
  task: { kind: 'score'; event: DomainEvent<'comment.submitted'> } | Feedback;
}

export interface Job extends NewJob {
  attempts: number;
  /** Its last worker died, at some point in it. */
  was_interrupted: boolean;
}

/** A worker renews its claims while it works. Those of a dead one run out. */
export const CLAIM_SECONDS = 15;

/** The slow lane's queue, which all workers share and a restart does not lose. */
@Injectable()
export class SlowJobs {
  private readonly removals = new Batcher(async (ids: string[]) => {
    await this.database.prepared.query('DELETE FROM slow_jobs WHERE id = ANY ($1)', [ids]);
    return () => undefined;
  });

  constructor(private readonly database: Database) {}

  async add(jobs: NewJob[], sql: Statements = this.database.prepared): Promise<void> {
    await sql.query(
      `INSERT INTO slow_jobs (id, site, comment_id, task)
       SELECT id, site, comment_id, task FROM json_populate_recordset(NULL::slow_jobs, $1) AS given
       WHERE NOT ${isPurged('given.comment_id')}
       ON CONFLICT DO NOTHING`,
      [JSON.stringify(jobs)],
    );
  }

  /** Of each site's due jobs, the oldest, until this worker would be running `perSite` of them. */
  claim(running: Iterable<Job>, { perSite, inAll }: { perSite: number; inAll: number }): Promise<Job[]> {
    return this.database.prepared.query(
      `WITH RECURSIVE waiting (site) AS (
         SELECT min(site) FROM slow_jobs
         UNION ALL
         SELECT (SELECT min(site) FROM slow_jobs WHERE site > waiting.site) FROM waiting WHERE site IS NOT NULL
       ),
       picked AS (
         SELECT job.* FROM waiting, LATERAL (
           SELECT id, is_claimed FROM slow_jobs WHERE site = waiting.site AND due_at <= now() ORDER BY due_at
           LIMIT greatest(0, $2 - cardinality(array_positions($1::text[], waiting.site))) FOR UPDATE SKIP LOCKED
         ) AS job
         LIMIT greatest(0, $3 - cardinality($1::text[]))
       )
       UPDATE slow_jobs SET attempts = attempts + 1, is_claimed = true, due_at = now() + make_interval(secs => $4)
       FROM picked WHERE slow_jobs.id = picked.id
       RETURNING slow_jobs.id, site, comment_id, task, attempts, picked.is_claimed AS was_interrupted`,
      [[...running].map(({ site }) => site), perSite, inAll, CLAIM_SECONDS],
    );
  }

  async renew(ids: string[]): Promise<void> {
    const query =
      'UPDATE slow_jobs SET due_at = now() + make_interval(secs => $2) WHERE id = ANY ($1) AND is_claimed';
    await this.database.query(query, [ids, CLAIM_SECONDS]);
  }

  async postpone(id: string, ms: number): Promise<void> {
    const query =
      'UPDATE slow_jobs SET is_claimed = false, due_at = now() + make_interval(secs => $2) WHERE id = $1';
    await this.database.query(query, [id, ms / 1000]);
  }

  remove(id: string): Promise<void> {
    return this.removals.add(id);
  }
}
