import { join } from 'node:path';
import { LOOPBACK } from '../ports/ports';
import { findProcess } from '../processes/process-table';
import { readPassword } from '../server/password';
import { clusterNameOf } from './leftovers';
import { readPostmasterFile } from './postmaster-file';
import { SUPERUSER } from './settings';

export const DATABASE = 'moderato';

export function filesIn(home: string) {
  return { dataDir: join(home, 'pgdata'), passwordFile: join(home, 'postgres.password') };
}

export function serverUrl(password: string, port: number): string {
  return `postgres://${SUPERUSER}:${encodeURIComponent(password)}@${LOOPBACK}:${port}`;
}

/** The URL of the embedded Postgres that another process is running on `dir`, if there is one. */
export async function findRunningPostgres(dir: string): Promise<string | undefined> {
  const { dataDir, passwordFile } = filesIn(dir);
  const postmaster = await readPostmasterFile(dataDir);
  if (!postmaster?.ready) return undefined;
  // A copied folder names the original's process.
  const isOwn = findProcess(postmaster.pid)?.commandLine.includes(`=${await clusterNameOf(dataDir)} `);
  const password = isOwn ? await readPassword(passwordFile) : undefined;
  return password && `${serverUrl(password, postmaster.port)}/${DATABASE}`;
}
