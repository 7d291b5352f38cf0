import { messageOf, UserError, type Environment } from '@moderato/settings';
import pg from 'pg';

export const CONNECT_TIMEOUT_MS = 5000;

export function readDatabaseUrl(environment: Environment): string | undefined {
  return environment.url('DATABASE_URL', ['postgres', 'postgresql']);
}

/** One connection outside the pool, for work that holds a session lock. */
export async function connect(url: string): Promise<pg.Client> {
  const client = new pg.Client({
    connectionString: url,
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    keepAlive: true,
  });
  // A lost connection also fails the query that is using it, which is where it is handled.
  client.on('error', () => undefined);
  try {
    await client.connect();
    return client;
  } catch (error) {
    throw new UserError(
      `Cannot connect to Postgres at ${new URL(url).host} (DATABASE_URL): ${messageOf(error)}`,
    );
  }
}

/** Runs `work` while no other process holds the lock of that name in this database. */
export async function underLock<Result>(
  url: string,
  lock: string,
  work: (client: pg.Client) => Promise<Result>,
): Promise<Result> {
  const client = await connect(url);
  try {
    await client.query('SELECT pg_advisory_lock(hashtext($1))', [`moderato.${lock}`]);
    return await work(client);
  } finally {
    await client.end();
  }
}
