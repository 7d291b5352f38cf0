import { Database, type Sql } from '@moderato/database';
import { Background, type BackgroundJob } from '@moderato/service';
import { encodeSiteModel, learn, shippedModel } from '@moderato/spam-model';
import { Injectable, type OnApplicationBootstrap } from '@nestjs/common';
import { Labels } from './labels';

const CHECK_INTERVAL_MS = 2000;
const CLAIM_SECONDS = 30;
const QUIET_SECONDS = 2;

/** Trains each site's model anew from its labels, so that a reversed ruling leaves no trace. One worker does each. */
@Injectable()
export class Trainer implements OnApplicationBootstrap {
  private readonly rounds: BackgroundJob;

  constructor(
    private readonly database: Database,
    private readonly labels: Labels,
    background: Background,
  ) {
    this.rounds = background.add({
      step: () => this.trainNext(),
      restMs: CHECK_INTERVAL_MS,
      warning: "Cannot train a site's model; trying again",
    });
  }

  async onApplicationBootstrap(): Promise<void> {
    // What a site has learned corrects the shipped model, so a release with another one learns it again.
    const outdated =
      'UPDATE site_models SET wanted = wanted + 1 WHERE base_version <> $1 AND wanted = version';
    await this.database.query(outdated, [shippedModel().version]);
  }

  wake(): void {
    this.rounds.wake();
  }

  /** While labels come in bulk, training waits for a pause, and so leaves the worker to the other sites. */
  async putOff(sql: Sql, site: string): Promise<void> {
    await sql.query(
      'UPDATE site_models SET free_at = greatest(free_at, now() + make_interval(secs => $2)) WHERE site = $1',
      [site, QUIET_SECONDS],
    );
  }

  private async trainNext(): Promise<boolean> {
    const [due] = await this.database.query<{ site: string; wanted: number }>(
      `UPDATE site_models SET free_at = now() + make_interval(secs => $1)
       WHERE site = (
         SELECT site FROM site_models WHERE wanted > version AND free_at <= now() ORDER BY free_at LIMIT 1 FOR UPDATE SKIP LOCKED
       )
       RETURNING site, wanted`,
      [CLAIM_SECONDS],
    );
    if (!due) return false;

    const base = shippedModel();
    const examples = await this.labels.latest(due.site);
    const weights = examples.length === 0 ? null : Buffer.from(encodeSiteModel(await learn(base, examples)));
    await this.database.query(
      'UPDATE site_models SET version = $2, weights = $3, base_version = $4, free_at = now() WHERE site = $1 AND version < $2',
      [due.site, due.wanted, weights, base.version],
    );
    return true;
  }
}
