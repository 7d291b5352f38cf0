import { Database } from '@moderato/database';
import type { ErasureWork } from '@moderato/events';
import { IDS, PersonalData, SITE, type Erasure, type Holding } from '@moderato/privacy';
import { Injectable } from '@nestjs/common';
import { Trainer } from '../learning/trainer';

const OF_COMMENTS = { of: 'comments', where: `comment_id = ANY (${IDS}) AND site = ${SITE}` } as const;

const FILTER_REPORTS: Holding = {
  ...OF_COMMENTS,
  name: 'filter_reports',
  from: 'scorings',
  fields: 'comment_id, revision, policy_version, reports, evidence, scored_at, reported_label',
};

const WAITING_JOBS: Holding = {
  ...OF_COMMENTS,
  name: 'waiting_jobs',
  from: 'slow_jobs',
  fields: 'comment_id, task',
};

/** A label's id is its comment's, a colon and the revision. */
const LABELS: Holding = {
  name: 'labels',
  of: 'comments',
  from: 'labels',
  where: `site = ${SITE} AND left(id, 36) = ANY (${IDS}::text[])`,
  fields: 'id, label, labelled_at',
};

/** This service knows no authors, only their comments. */
@Injectable()
export class ScoringData extends PersonalData {
  readonly service = 'scoring';
  readonly holdings = [FILTER_REPORTS, WAITING_JOBS, LABELS];

  constructor(
    private readonly database: Database,
    private readonly trainer: Trainer,
  ) {
    super();
  }

  async erase(erasure: Erasure): Promise<ErasureWork['kept']> {
    await erasure.delete(WAITING_JOBS);
    await erasure.delete(FILTER_REPORTS);
    await erasure.inBatches(LABELS.name, 'comments', (ids) => this.unlearn(erasure, ids));
    // An index on the comment would cost every verdict, so the table is read once.
    const sightings = await erasure.query(
      `WITH gone AS (DELETE FROM sightings WHERE comment_id::text IN ${erasure.listed('comments')} RETURNING comment_id)
       SELECT DISTINCT comment_id FROM gone`,
    );
    await erasure.count('campaign_sightings', sightings.length);
    await this.retrain(erasure);
    return {};
  }

  private async unlearn(erasure: Erasure, ids: string[]): Promise<number> {
    const gone = await erasure.query(
      `WITH gone AS (DELETE FROM labels WHERE ${LABELS.where} RETURNING 1),
            due AS (UPDATE site_models SET wanted = wanted + 1 WHERE site = ${SITE} AND EXISTS (TABLE gone))
       TABLE gone`,
      ids,
    );
    return gone.length;
  }

  /** The site's model holds what it learned from those labels until it is trained again. */
  private async retrain(erasure: Erasure): Promise<void> {
    const [due] = await erasure.query<{ wanted: number }>(
      `SELECT wanted FROM site_models WHERE site = ${SITE}`,
    );
    const behind = 'SELECT FROM site_models WHERE site = $1 AND version < $2';
    this.trainer.wake();
    await erasure.until(
      "the site's model is trained again",
      async () => (await this.database.query(behind, [erasure.site, due?.wanted])).length === 0,
    );
  }
}
