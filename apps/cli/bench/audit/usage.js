import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { performance } from 'node:perf_hooks';
import { setTimeout as pause } from 'node:timers/promises';

const TICKS_A_SECOND = 100;
const PROBE_REST_MS = 250;

/** For `--import`: the process writes what it has used to its descriptor 3. */
export const REPORT_USAGE = `data:text/javascript,${encodeURIComponent(`
  import { readFileSync, writeSync } from 'node:fs';
  process.on('exit', () => {
    const { user, system } = process.cpuUsage();
    const kilobytes = /VmHWM:\\s*(\\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))[1];
    writeSync(3, JSON.stringify({ cpuSeconds: (user + system) / 1e6, megabytes: Math.round(kilobytes / 1024) }));
  });`)}`;

export function postgresPid(folder) {
  return Number.parseInt(readFileSync(join(folder, 'pgdata/postmaster.pid'), 'utf8'));
}

/** Of a process and its children, living or ended. */
export function cpuSeconds(pid) {
  try {
    const ticks = proc(pid, 'stat').split(') ')[1].split(' ').slice(11, 15);
    const children = proc(pid, `task/${pid}/children`).split(' ').filter(Boolean);
    return [...ticks.map((count) => count / TICKS_A_SECOND), ...children.map(cpuSeconds)].reduce(
      (a, b) => a + b,
    );
  } catch {
    return 0;
  }
}

/** Times the work, and meanwhile samples the process's resident memory and how long `probe` takes. */
export async function watch(pid, probe, work) {
  const latencies = [];
  let kilobytes = 0;
  let seconds;
  const started = performance.now();
  const working = work().finally(() => (seconds = (performance.now() - started) / 1000));
  const sampling = async () => {
    do {
      const sent = performance.now();
      await probe();
      latencies.push(Math.round(performance.now() - sent));
      kilobytes = Math.max(kilobytes, /VmRSS:\s*(\d+)/.exec(proc(pid, 'status'))[1]);
      await pause(PROBE_REST_MS);
    } while (seconds === undefined);
  };
  const [result] = await Promise.all([working, sampling()]);
  latencies.sort((one, other) => one - other);
  const latency = `${latencies[latencies.length >> 1]}, ${latencies.at(-1)}`;
  return { seconds, result, megabytes: Math.round(kilobytes / 1024), latency };
}

function proc(pid, file) {
  return readFileSync(`/proc/${pid}/${file}`, 'utf8');
}
