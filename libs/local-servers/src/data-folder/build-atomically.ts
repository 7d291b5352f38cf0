import { existsSync } from 'node:fs';
import { mkdtemp, readdir, rename, rm } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { findProcess } from '../processes/process-table';

/**
 * Makes the folder `target` whole or not at all. `build` gets an empty scratch folder beside it, and
 * returns the folder in there that is to become `target`.
 */
export async function buildAtomically(
  target: string,
  build: (scratch: string) => Promise<string>,
): Promise<void> {
  const prefix = `${basename(target)}.partial-`;
  await removeAbandoned(dirname(target), prefix);
  const scratch = await mkdtemp(join(dirname(target), `${prefix}${process.pid}-`));
  try {
    await rename(await build(scratch), target).catch((error: unknown) => {
      // Another process may have finished the same work first.
      if (!existsSync(target)) throw error;
    });
  } finally {
    await discard(scratch);
  }
}

async function removeAbandoned(parent: string, prefix: string): Promise<void> {
  for (const entry of await readdir(parent)) {
    if (!entry.startsWith(prefix)) continue;
    const builder = Number.parseInt(entry.slice(prefix.length), 10);
    if (!findProcess(builder)) await discard(join(parent, entry));
  }
}

// What cannot be removed only wastes space.
const discard = (dir: string) =>
  rm(dir, { recursive: true, force: true, maxRetries: 3 }).catch(() => undefined);
