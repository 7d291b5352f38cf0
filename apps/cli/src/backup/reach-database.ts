import { connect, readDatabaseUrl } from '@moderato/database';
import { findRunningPostgres, lockDataFolder, startPostgres } from '@moderato/local-servers';
import { localSecretKey, SecretBox, secretKeyFile } from '@moderato/secrets';
import { Environment, UserError } from '@moderato/settings';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import pg from 'pg';
import { Lifetime } from '../serving/lifetime';

export interface Reached {
  url: string;
  client: pg.Client;
  /** With the key that `moderato start` would use, if there is one yet. */
  secrets: SecretBox;
}

/** The database of `DATABASE_URL`, or else the data folder's, which is started for the while if need be. */
export async function withDatabase<Result>(
  data: string,
  work: (reached: Reached) => Promise<Result>,
): Promise<Result> {
  const environment = new Environment(process.env);
  const key =
    environment.text('MODERATO_SECRET_KEY') ??
    (existsSync(secretKeyFile(data)) ? localSecretKey(data) : undefined);
  const secrets = new SecretBox(environment.with({ MODERATO_SECRET_KEY: key }));
  const lifetime = new Lifetime(new AbortController().signal);
  try {
    const url = readDatabaseUrl(environment) ?? (await embeddedIn(data, lifetime));
    const client = await lifetime.start(
      () => connect(url),
      (open) => open.end(),
    );
    // A row's text must mean the same to every server.
    await client.query('SET DateStyle = ISO; SET IntervalStyle = postgres; SET extra_float_digits = 3');
    return await work({ url, client, secrets });
  } catch (error) {
    throw error instanceof pg.DatabaseError ? new UserError(`Postgres says: ${error.message}.`) : error;
  } finally {
    await lifetime.stop();
  }
}

async function embeddedIn(data: string, lifetime: Lifetime): Promise<string> {
  const running = await findRunningPostgres(join(data, 'postgres'));
  if (running) return running;
  await lifetime.start(
    () => lockDataFolder(data),
    (lock) => lock.release(),
  );
  const started = await lifetime.start(
    () => startPostgres(join(data, 'postgres')),
    (postgres) => postgres.stop(),
  );
  return started.address;
}
