import { Database } from '@moderato/database';
import type { CommentStatus } from '@moderato/policy';
import { Background } from '@moderato/service';
import { Injectable } from '@nestjs/common';

const FOLD_INTERVAL_MS = 5000;
const KEY = 'site, status, target_type, reports';

/** Cases that are alike in all that tabs tell apart. They lie side by side in an index, in order of time. */
export interface Slice {
  site: string;
  status: CommentStatus;
  target_type: string;
  reports: number;
  count: number;
}

/** Exact counts that take no longer as cases grow. Triggers add each change, and this sums them up. */
@Injectable()
export class Tallies {
  constructor(
    private readonly database: Database,
    background: Background,
  ) {
    background.add({
      step: () => this.fold(),
      restMs: FOLD_INTERVAL_MS,
      warning: "Cannot sum up the queue's counts; trying again",
    });
  }

  slicesOf(slugs: string[]): Promise<Slice[]> {
    return this.database.query(
      `SELECT ${KEY}, sum(change)::integer AS count FROM tallies WHERE site = ANY ($1)
       GROUP BY ${KEY} HAVING sum(change) > 0`,
      [slugs],
    );
  }

  private async fold(): Promise<boolean> {
    await this.database.query(
      `WITH folded AS (
         DELETE FROM tallies WHERE ctid = ANY (ARRAY(
           SELECT ctid FROM tallies WHERE (${KEY}) IN (SELECT ${KEY} FROM tallies GROUP BY ${KEY} HAVING count(*) > 1)
           FOR UPDATE SKIP LOCKED
         ))
         RETURNING *
       )
       INSERT INTO tallies SELECT ${KEY}, sum(change) FROM folded GROUP BY ${KEY} HAVING sum(change) <> 0`,
    );
    return false;
  }
}
