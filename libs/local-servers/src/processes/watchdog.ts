import { spawn } from 'node:child_process';
import { Socket } from 'node:net';

// The second `read` returns when the pipe closes, which the kernel does however this process dies.
const SCRIPT = `
read pid || exit
read _
kill -s "$1" "$pid"
left=$2
while [ "$left" -gt 0 ] && kill -0 "$pid"; do sleep 1; left=$((left - 1)); done
kill -s KILL -- "-$pid"
`;

export interface Watchdog {
  watch(pid: number): void;
  dismiss(): void;
}

/** Starts a shell that stops a child, and then its process group, if we die without having done so. */
export function startWatchdog(stopSignal: NodeJS.Signals, stopTimeoutMs: number): Watchdog | undefined {
  if (process.platform === 'win32') return undefined;
  const args = [stopSignal.replace(/^SIG/, ''), String(Math.ceil(stopTimeoutMs / 1000))];
  const shell = spawn('/bin/sh', ['-c', SCRIPT, `moderato-watchdog-${process.pid}`, ...args], {
    cwd: '/',
    env: { PATH: `/usr/bin:/bin:${process.env.PATH ?? ''}` },
    detached: true,
    stdio: ['pipe', 'ignore', 'ignore'],
  });
  // Losing the safety net, as in an image without a shell, is no reason to stop.
  shell.on('error', () => undefined);
  if (shell.pid === undefined) return undefined;
  shell.stdin.on('error', () => undefined);
  shell.unref();
  if (shell.stdin instanceof Socket) shell.stdin.unref();
  return {
    watch: (pid) => void shell.stdin.write(`${pid}\n`),
    dismiss: () => void shell.kill('SIGKILL'),
  };
}
