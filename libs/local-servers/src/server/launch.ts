import { messageOf } from '@moderato/settings';
import { poll } from '../poll';
import {
  type ManagedProcess,
  type ProcessExit,
  type ProcessSpec,
  startProcess,
} from '../processes/start-process';
import { ServerLog } from './server-log';

export type LoggedProcessSpec = ProcessSpec & { logFile: string };

export interface ServerSpec extends LoggedProcessSpec {
  startTimeoutMs: number;
  onSpawn?: (pid: number) => Promise<void>;
  /** Asked until it says yes. Throwing gives up at once. */
  isReady: (pid: number, log: ServerLog) => boolean | Promise<boolean>;
}

/** Starts a server and waits until it serves. One that does not is stopped. */
export async function launchServer(spec: ServerSpec): Promise<ManagedProcess> {
  const log = new ServerLog(spec.logFile);
  const child = startProcess(spec);
  let exit: ProcessExit | undefined;
  void child.exited.then((result) => (exit = result));

  const failed = `${spec.name} did not start`;
  let settled: boolean;
  try {
    await spec.onSpawn?.(child.pid);
    settled = await poll(() => exit !== undefined || spec.isReady(child.pid, log), spec.startTimeoutMs);
  } catch (error) {
    await child.stop();
    throw log.failure(`${failed} (${messageOf(error)})`, 'it logged nothing');
  }
  if (exit) throw log.failure(failed, describe(exit));
  if (settled) return child;
  const timedOut = log.failure(`${failed} within ${spec.startTimeoutMs / 1000} s`, 'it logged nothing');
  await child.stop();
  throw timedOut;
}

/** Runs a set-up program to its end. */
export async function runToEnd(spec: LoggedProcessSpec): Promise<void> {
  const log = new ServerLog(spec.logFile);
  const exit = await startProcess(spec).exited;
  if (exit.code !== 0) throw log.failure(`${spec.name} failed`, describe(exit));
}

function describe({ code, signal }: ProcessExit): string {
  return signal ? `it was ended by ${signal}` : `it exited with code ${String(code)}`;
}
