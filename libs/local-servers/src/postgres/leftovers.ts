import { rm } from 'node:fs/promises';
import { folderId } from '../data-folder/private-folder';
import { findProcess, listProcesses, type RunningProcess } from '../processes/process-table';
import { stopOrphan } from '../processes/signals';
import { postmasterFile, readPostmasterFile } from './postmaster-file';

const PREFIX = 'moderato-';
const SHUTDOWN_TIMEOUT_MS = 30_000;
const WORKER_TIMEOUT_MS = 2_000;

/** Postgres shows this name in the command line of each of its processes, which ties them to their folder. */
export async function clusterNameOf(dataDir: string): Promise<string> {
  return PREFIX + (await folderId(dataDir));
}

/** Clears away whatever a killed run has left that would keep Postgres from starting. */
export async function clearLeftovers(dataDir: string, clusterName: string): Promise<void> {
  const recorded = await readPostmasterFile(dataDir);
  if (!recorded) return;

  const named = findProcess(recorded.pid);
  if (named?.commandLine.includes(` -c cluster_name=${clusterName} `)) {
    await stopOrphan('Postgres', named, 'SIGINT', SHUTDOWN_TIMEOUT_MS);
  } else if (named && mayBeStartedByHand(named)) {
    // Not ours to stop. Postgres checks the file itself, and refuses to start beside it.
    return;
  }

  // A worker busy with a query outlives its killed parent, and holds on to the shared memory.
  const workers = listProcesses().filter(({ commandLine }) =>
    commandLine.startsWith(`postgres: ${clusterName}: `),
  );
  await Promise.all(workers.map((worker) => stopOrphan('Postgres', worker, 'SIGQUIT', WORKER_TIMEOUT_MS)));
  // Postgres would take a zombie, or a stranger that was given the same pid, for a running server.
  await rm(postmasterFile(dataDir), { force: true });
}

function mayBeStartedByHand({ commandLine }: RunningProcess): boolean {
  if (process.platform === 'win32') return true;
  return /(^|\/)postgres( -|$)/.test(commandLine) && !commandLine.includes(`cluster_name=${PREFIX}`);
}
