import { type ChildProcess, spawn } from 'node:child_process';
import { closeSync, openSync } from 'node:fs';
import { messageOf, UserError } from '@moderato/settings';
import { trySignal } from './signals';
import { startWatchdog } from './watchdog';

export interface ProcessSpec {
  /** What messages call it. */
  name: string;
  command: string;
  args: readonly string[];
  /** Laid over our own environment; `undefined` removes a variable. */
  env?: NodeJS.ProcessEnv;
  cwd?: string;
  /** Appended to. Without it the child shares our stdout and stderr. */
  logFile?: string;
  stopSignal?: NodeJS.Signals;
  stopTimeoutMs?: number;
  user?: { uid: number; gid: number };
}

export interface ProcessExit {
  code: number | null;
  signal: NodeJS.Signals | null;
}

export interface ManagedProcess {
  pid: number;
  /** Never rejects. */
  exited: Promise<ProcessExit>;
  /** Sends the stop signal, then SIGKILL after the timeout. Safe to call again, and after the exit. */
  stop(): Promise<void>;
}

/** Starts a child that does not outlive us, and that a terminal's Ctrl-C leaves for us to stop. */
export function startProcess(spec: ProcessSpec): ManagedProcess {
  const { stopSignal = 'SIGTERM', stopTimeoutMs = 10_000 } = spec;
  // The watchdog comes first, so that the child is unwatched for one write and not for a whole spawn.
  const watchdog = startWatchdog(stopSignal, stopTimeoutMs);
  let child: ChildProcess & { pid: number };
  try {
    child = spawnDetached(spec);
  } catch (error) {
    watchdog?.dismiss();
    throw new UserError(`${spec.name} could not be started: ${messageOf(error)}`);
  }
  watchdog?.watch(child.pid);

  const exited = new Promise<ProcessExit>((resolve) => {
    child.once('exit', (code, signal) => {
      // Whatever the child started goes with it.
      trySignal(-child.pid, 'SIGKILL');
      watchdog?.dismiss();
      resolve({ code, signal });
    });
  });
  const stop = async () => {
    child.kill(stopSignal);
    const escalation = setTimeout(() => child.kill('SIGKILL'), stopTimeoutMs);
    await exited;
    clearTimeout(escalation);
  };
  let stopping: Promise<void> | undefined;
  return { pid: child.pid, exited, stop: () => (stopping ??= stop()) };
}

// Node resets signal handling in a child it spawns. A shell's `&` in between would leave SIGINT ignored.
function spawnDetached({
  command,
  args,
  env,
  cwd,
  logFile,
  user,
}: ProcessSpec): ChildProcess & { pid: number } {
  const output = logFile === undefined ? 'inherit' : openSync(logFile, 'a', 0o600);
  try {
    const child = spawn(command, args, {
      ...user,
      cwd,
      env: { ...process.env, ...env },
      // On Windows it is the attached child that ends with its parent.
      detached: process.platform !== 'win32',
      stdio: ['ignore', output, output],
    });
    // A failed spawn is reported just below; its event would only crash us a tick later.
    child.on('error', () => undefined);
    if (child.pid === undefined) throw new Error(`cannot run ${command}${cwd ? ` in ${cwd}` : ''}`);
    return child as ChildProcess & { pid: number };
  } finally {
    if (output !== 'inherit') closeSync(output);
  }
}
