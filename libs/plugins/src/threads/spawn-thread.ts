import { spawn, type ChildProcess } from 'node:child_process';
import type { WorkerOptions } from 'node:worker_threads';
import { MEMBERS } from '../loading/shape';
import type { ModuleSettings } from '../settings';
import { MAX_ANSWER_LENGTH } from './protocol';
import { PROCESS_SOURCE, THREAD_SOURCE } from './sources';

// Standard output belongs to the command, so all that a plugin prints goes here.
const STANDARD_ERROR = 2;

/** Starts a module's thread in a process of its own, which does not keep ours alive. */
export function spawnThread({ specifier, memoryMb }: ModuleSettings): ChildProcess {
  const options: WorkerOptions = {
    eval: true,
    execArgv: [],
    workerData: { specifier, members: MEMBERS, maxLength: MAX_ANSWER_LENGTH },
    resourceLimits: { maxOldGenerationSizeMb: memoryMb },
  };
  const child = spawn(process.execPath, ['--eval', PROCESS_SOURCE], {
    stdio: ['ignore', STANDARD_ERROR, STANDARD_ERROR, 'ipc'],
  });
  child.once('spawn', () => child.send({ source: THREAD_SOURCE, options }));
  child.unref();
  child.channel?.unref();
  return child;
}
