import { randomBytes, randomInt } from 'node:crypto';
import { mkdir, readdir, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { UserError } from '@moderato/settings';
import { findProcess, isRunning } from '../processes/process-table';
import { ensurePrivateFolder, folderId, unusableFolder } from './private-folder';

/** Long enough for a holder that is already on its way out. */
const PATIENCE_MS = 2_000;

export interface DataFolderLock {
  release(): Promise<void>;
}

/**
 * Creates the folder and takes it for this process alone.
 *
 * Each contender files a claim under a name of its own and only then looks for others, so of two at
 * least one sees the other and steps back. Unlike replacing one shared lock file, clearing away a dead
 * holder's claim cannot remove a live one.
 */
export async function lockDataFolder(dir: string): Promise<DataFolderLock> {
  const folder = await ensurePrivateFolder(dir);
  const claims = join(folder, 'lock');
  const id = await folderId(folder);
  const claim = [process.pid, findProcess(process.pid)?.startedAt, id, randomBytes(4).toString('hex')].join(
    '_',
  );
  const release = () => rm(join(claims, claim), { force: true });

  const deadline = performance.now() + PATIENCE_MS;
  for (;;) {
    let holder: number | undefined;
    try {
      await mkdir(claims, { recursive: true, mode: 0o700 });
      await writeFile(join(claims, claim), '');
      holder = await findRival(claims, claim, id);
    } catch (error) {
      throw unusableFolder(dir, error);
    }
    if (holder === undefined) return { release };
    await release();
    if (performance.now() >= deadline) {
      throw new UserError(
        `The data folder ${dir} is in use by another Moderato (pid ${holder}). Stop it, or choose another folder.`,
      );
    }
    // Uneven pauses keep two contenders from stepping back together every time.
    await sleep(randomInt(10, 100));
  }
}

async function findRival(claims: string, ownClaim: string, ownFolder: string): Promise<number | undefined> {
  for (const claim of await readdir(claims)) {
    if (claim === ownClaim) continue;
    const [pid, startedAt = '', folder] = claim.split('_');
    // A claim on another folder came along when that one was copied.
    if (folder === ownFolder && isRunning({ pid: Number(pid), startedAt })) return Number(pid);
    await rm(join(claims, claim), { force: true });
  }
  return undefined;
}
