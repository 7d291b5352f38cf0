import { randomBytes } from 'node:crypto';
import { join } from 'node:path';
import type { NewComment } from '../harness/comments';
import { Instance, type Plan } from '../harness/instance';
import { runSql } from '../harness/run-sql';

export const CONNECTIONS = 256;

/** What every part of the benchmark shares. */
export interface Setting {
  scratch: string;
  postgresUrl: string;
  nextComment: () => NewComment;
  /** How long each measurement lasts. */
  seconds: number;
}

/** An empty database on the one Postgres. Returns its URL. */
export async function newDatabase({ postgresUrl }: Setting): Promise<string> {
  const name = `bench_${randomBytes(4).toString('hex')}`;
  await runSql(postgresUrl, `CREATE DATABASE ${name}`);
  // So that no part pays for writing out what the last one left.
  await runSql(postgresUrl, 'CHECKPOINT');
  return new URL(name, postgresUrl).href;
}

export async function newPlan(setting: Setting, plan: Omit<Plan, 'data'>): Promise<Plan> {
  const url = await newDatabase(setting);
  const data = join(setting.scratch, new URL(url).pathname);
  return { ...plan, data, settings: { DATABASE_URL: url, MODERATO_LOG_LEVEL: 'error', ...plan.settings } };
}

export async function withInstance<Result>(
  plan: Plan,
  work: (instance: Instance) => Promise<Result>,
): Promise<Result> {
  const instance = await Instance.start(plan);
  return work(instance).finally(instance.stop);
}
