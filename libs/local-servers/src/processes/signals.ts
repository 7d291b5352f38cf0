import { UserError } from '@moderato/settings';
import { poll } from '../poll';
import { isRunning, type ProcessIdentity } from './process-table';

const KILL_WAIT_MS = 5_000;

/** Signals a process, or with a negative pid its group, if it is still there and ours to signal. */
export function trySignal(pid: number, signal: NodeJS.Signals): void {
  try {
    process.kill(pid, signal);
  } catch {
    // Callers look at whether the process ends, not at whether the signal arrived.
  }
}

/** Ends a process that an earlier run left behind. Not being its parent, we can only watch it go. */
export async function stopOrphan(
  name: string,
  orphan: ProcessIdentity,
  signal: NodeJS.Signals,
  timeoutMs: number,
): Promise<void> {
  const endsOn = (sent: NodeJS.Signals, waitMs: number) => {
    if (isRunning(orphan)) trySignal(orphan.pid, sent);
    return poll(() => !isRunning(orphan), waitMs);
  };
  if ((await endsOn(signal, timeoutMs)) || (await endsOn('SIGKILL', KILL_WAIT_MS))) return;
  throw new UserError(
    `${name} from an earlier run (pid ${orphan.pid}) could not be stopped. Stop it and try again.`,
  );
}
