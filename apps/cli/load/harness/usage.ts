import { readFileSync } from 'node:fs';

// From /proc, so on Linux only.
const TICKS_A_SECOND = 100;

export function residentMegabytes(pid: number): number {
  return Number(/VmRSS:\s*(\d+)/.exec(proc(pid, 'status'))?.[1]) / 1024;
}

/** Of all its threads, without its children. */
export function cpuSeconds(pid: number): number {
  const [user, system] = proc(pid, 'stat').split(') ')[1]?.split(' ').slice(11, 13) ?? [];
  return (Number(user) + Number(system)) / TICKS_A_SECOND;
}

function proc(pid: number, file: string): string {
  return readFileSync(`/proc/${pid}/${file}`, 'utf8');
}
