import type { Checkpoint, Head } from '@moderato/archive';
import { Database } from '@moderato/database';
import { offsetOf, pageOf, type Page, type PageQuery } from '@moderato/http';
import { Background } from '@moderato/service';
import { Environment } from '@moderato/settings';
import { Injectable } from '@nestjs/common';
import { Chains } from '../archive/chains';
import type { PeriodQuery } from '../export/period.dto';
import { AuditKeys } from './audit-keys';

const IN_PERIOD = `chain = $1 AND tstzrange($2, $3) @> (checkpoint ->> 'time')::timestamptz`;

/** Signs where chains end: on demand, and on a schedule for each that has grown. */
@Injectable()
export class Checkpoints {
  constructor(
    private readonly database: Database,
    private readonly chains: Chains,
    private readonly keys: AuditKeys,
    environment: Environment,
    background: Background,
  ) {
    const minutes = environment.integer('MODERATO_CHECKPOINT_MINUTES', { min: 1, max: 10_080 }) ?? 60;
    background.add({
      step: () => this.signGrownChains(),
      restMs: minutes * 60_000,
      warning: 'Cannot make checkpoints; trying again',
    });
  }

  async make(chain: string): Promise<Checkpoint> {
    const checkpoint = this.sign(chain, await this.chains.headOf(chain));
    await this.store([checkpoint]);
    return checkpoint;
  }

  async list(chain: string, { from, to }: PeriodQuery, page: PageQuery): Promise<Page<Checkpoint>> {
    const [found] = await this.database.query<{ items: Checkpoint[]; total: number }>(
      `SELECT (SELECT count(*)::int FROM checkpoints WHERE ${IN_PERIOD}) AS total,
         ARRAY(SELECT checkpoint FROM checkpoints WHERE ${IN_PERIOD} ORDER BY length DESC, key LIMIT $4 OFFSET $5) AS items`,
      [chain, from, to, page.page_size, offsetOf(page)],
    );
    return pageOf(page, found?.items ?? [], found?.total ?? 0);
  }

  private async signGrownChains(): Promise<boolean> {
    const grown = await this.database.query<Head & { chain: string }>(
      `SELECT chain, length::float8, hash FROM chains WHERE NOT EXISTS (
         SELECT FROM checkpoints WHERE (checkpoints.chain, checkpoints.length, key) = (chains.chain, chains.length, $1))`,
      [this.keys.current.publicKey],
    );
    await this.store(grown.map((head) => this.sign(head.chain, head)));
    return false;
  }

  private sign(chain: string, { length, hash }: Head): Checkpoint {
    const time = new Date().toISOString();
    return this.keys.current.sign({
      kind: 'checkpoint',
      archive: this.chains.archive,
      chain,
      length,
      hash,
      time,
    });
  }

  private async store(checkpoints: Checkpoint[]): Promise<void> {
    await this.database.query(
      `INSERT INTO checkpoints SELECT given ->> 'chain', (given ->> 'length')::bigint, given ->> 'key', given
       FROM json_array_elements($1) AS given ON CONFLICT DO NOTHING`,
      [JSON.stringify(checkpoints)],
    );
  }
}
