import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { codeOf } from '../error-code';

/** Pids are reused; a pid together with its start time names one process for good. */
export interface ProcessIdentity {
  pid: number;
  startedAt: string;
}

export interface RunningProcess extends ProcessIdentity {
  /** Empty where the system does not tell. */
  commandLine: string;
}

const HAS_PROC = existsSync('/proc/self/stat');

/** The process with this pid, unless there is none or it is a zombie. */
export function findProcess(pid: number): RunningProcess | undefined {
  if (!Number.isInteger(pid) || pid <= 0) return undefined;
  if (HAS_PROC) return readFromProc(pid);
  if (process.platform !== 'win32') return readFromPs(['-p', String(pid)])[0];
  return answersSignals(pid) ? { pid, startedAt: 'unknown', commandLine: '' } : undefined;
}

export function listProcesses(): RunningProcess[] {
  if (HAS_PROC) return readdirSync('/proc').flatMap((entry) => findProcess(Number(entry)) ?? []);
  return process.platform === 'win32' ? [] : readFromPs(['-A']);
}

export function isRunning({ pid, startedAt }: ProcessIdentity): boolean {
  return findProcess(pid)?.startedAt === startedAt;
}

function readFromProc(pid: number): RunningProcess | undefined {
  try {
    const stat = readFileSync(`/proc/${pid}/stat`, 'utf8');
    // The fields are counted from the end of the program's name, which may itself hold spaces.
    const fields = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
    const [state, threads, ticksSinceBoot] = [fields[0], Number(fields[17]), Number(fields[19])];
    // A dying process shows as a zombie while its other threads still hold its files and ports.
    if ((state === 'Z' || state === 'X') && threads <= 1) return undefined;
    const commandLine = readFileSync(`/proc/${pid}/cmdline`, 'utf8').replaceAll('\0', ' ').trim();
    return { pid, startedAt: `${bootId()}-${ticksSinceBoot}`, commandLine };
  } catch {
    return undefined;
  }
}

function bootId(): string {
  const file = '/proc/sys/kernel/random/boot_id';
  return existsSync(file) ? readFileSync(file, 'utf8').slice(0, 8) : 'boot';
}

function readFromPs(selection: string[]): RunningProcess[] {
  const { stdout, error } = spawnSync('/bin/ps', [...selection, '-ww', '-o', 'pid=,stat=,lstart=,command='], {
    encoding: 'utf8',
    env: { LC_ALL: 'C', TZ: 'UTC' },
    maxBuffer: Infinity,
  });
  if (error) throw error;
  return [...stdout.matchAll(/^ *(\d+) +[^Z\s]\S* +(.{24}) +(.*)$/gm)].map(
    ([, pid, started = '', commandLine = '']) => ({
      pid: Number(pid),
      startedAt: started.replace(/\W/g, ''),
      commandLine,
    }),
  );
}

function answersSignals(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === 'EPERM';
  }
}
