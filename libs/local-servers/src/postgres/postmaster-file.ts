import { readFile } from 'node:fs/promises';
import { join } from 'node:path';

export const postmasterFile = (dataDir: string) => join(dataDir, 'postmaster.pid');

/** What Postgres says of itself while it runs, and leaves behind when it is killed. */
export async function readPostmasterFile(
  dataDir: string,
): Promise<{ pid: number; port: number; ready: boolean } | undefined> {
  const text = await readFile(postmasterFile(dataDir), 'utf8').catch(() => undefined);
  if (text === undefined) return undefined;
  const lines = text.split('\n');
  return { pid: Number(lines[0]), port: Number(lines[3]), ready: lines[7]?.trim() === 'ready' };
}
