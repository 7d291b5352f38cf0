import { randomBytes } from 'node:crypto';
import pg from 'pg';

interface TestServers {
  postgres: string;
  kafka?: string;
  redis?: string;
  /** A program's path, or the URL of a running browser's DevTools port. */
  browser?: string;
  /** An interpreter that has the packages of `.ci/requirements.txt`. */
  python?: string;
}

/** Where the global set-up has found each server. A test that needs a missing one is skipped. */
export const servers = JSON.parse(process.env.MODERATO_TEST_SERVERS ?? '{}') as TestServers;

/** For topics, keys and databases on servers that other tests use at the same time. */
export function uniqueName(start = 'test'): string {
  return `${start}_${randomBytes(5).toString('hex')}`;
}

export async function createTestDatabase(): Promise<string> {
  const url = new URL(servers.postgres);
  const name = uniqueName();
  await querySql(servers.postgres, `CREATE DATABASE ${name}`);
  url.pathname = name;
  return url.href;
}

export async function querySql(url: string, statement: string, parameters?: unknown[]): Promise<unknown[]> {
  const client = new pg.Client(url);
  await client.connect();
  try {
    return (await client.query<Record<string, unknown>>(statement, parameters)).rows;
  } finally {
    await client.end();
  }
}

/** Cuts every connection to a database and refuses new ones, while `work` runs. */
export async function duringDatabaseOutage(url: string, work: () => Promise<void>): Promise<void> {
  const name = new URL(url).pathname.slice(1);
  await querySql(servers.postgres, `ALTER DATABASE ${name} ALLOW_CONNECTIONS false`);
  try {
    const cut = 'SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE datname = $1';
    await querySql(servers.postgres, cut, [name]);
    await work();
  } finally {
    await querySql(servers.postgres, `ALTER DATABASE ${name} ALLOW_CONNECTIONS true`);
  }
}
