import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { poll } from '../poll';
import { findProcess, listProcesses } from '../processes/process-table';

const fromHere = (path: string) => fileURLToPath(new URL(path, import.meta.url));

/** A temporary folder, and what has to be stopped when its test is over. */
export class Sandbox {
  readonly dir = mkdtempSync(join(tmpdir(), 'moderato-local-servers-'));
  private readonly started: { stop(): Promise<void> }[] = [];

  path(...parts: string[]): string {
    return join(this.dir, ...parts);
  }

  stopLater<Started extends { stop(): Promise<void> }>(started: Started): Started {
    this.started.push(started);
    return started;
  }

  /** Evaluates an expression over this library's exports in a Node of its own, which lives on until killed. */
  async inOtherProcess(expression: string) {
    const script = await this.bundle(`
      import { lockDataFolder, startPostgres, startProcess } from '../index';
      console.log(JSON.stringify(await ${expression}));
      process.stdin.on('end', () => process.exit()).resume();`);
    const child = spawn(process.execPath, [script], { stdio: ['pipe', 'pipe', 'inherit'] });
    const exited = once(child, 'exit');
    const kill = async () => {
      child.kill('SIGKILL');
      await exited;
    };
    this.stopLater({ stop: kill });
    for await (const line of createInterface(child.stdout)) {
      return { pid: Number(child.pid), result: JSON.parse(line) as { pid: number; address: string }, kill };
    }
    throw new Error(`The other process ended without a result for ${expression}`);
  }

  async close(): Promise<void> {
    for (const started of this.started.reverse()) await started.stop();
    rmSync(this.dir, { recursive: true, force: true, maxRetries: 5 });
  }

  private async bundle(contents: string): Promise<string> {
    const folder = mkdtempSync(this.path('script-'));
    symlinkSync(fromHere('../../../../node_modules'), join(folder, 'node_modules'));
    const outfile = join(folder, 'main.mjs');
    await build({
      stdin: { contents, resolveDir: fromHere('.') },
      outfile,
      bundle: true,
      format: 'esm',
      platform: 'node',
      packages: 'external',
    });
    return outfile;
  }
}

export const ends = (pid: number) => poll(() => !findProcess(pid), 20_000);

/** Kills the watchdogs that a process has started, so that nothing tidies up after it. */
export async function killWatchdogsOf(parent: number): Promise<void> {
  for (const { pid, commandLine } of listProcesses()) {
    if (!commandLine.includes(`moderato-watchdog-${parent} `)) continue;
    process.kill(pid, 'SIGKILL');
    await ends(pid);
  }
}
