import { readFile, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { folderId } from '../data-folder/private-folder';
import { findProcess } from '../processes/process-table';
import { stopOrphan } from '../processes/signals';

const STOP_TIMEOUT_MS = 15_000;

/** Notes which process serves a folder, for the run after one that died together with its watchdog. */
export async function recordServer(pidFile: string, pid: number): Promise<void> {
  const lines = [pid, findProcess(pid)?.startedAt, await folderId(dirname(pidFile))];
  await writeFile(pidFile, lines.join('\n'));
}

export async function stopRecordedServer(name: string, pidFile: string): Promise<void> {
  const [pid, startedAt, folder] = (await readFile(pidFile, 'utf8').catch(() => '')).split('\n');
  const running = findProcess(Number(pid));
  // Without a command line the system has told us too little to be sure that the pid was not reused.
  if (!running?.commandLine || running.startedAt !== startedAt) return;
  if (folder === (await folderId(dirname(pidFile))))
    await stopOrphan(name, running, 'SIGTERM', STOP_TIMEOUT_MS);
}
