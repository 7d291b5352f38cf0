import { eventually } from '@moderato/testing';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';

const BIN = join(__dirname, '../../bin/moderato.js');
const OUR_SETTINGS = /^(MODERATO_|KAFKA_(?!HOME)|DATABASE_|REDIS_|SMTP_|npm_)/;
const running = new Set();

/** Starts the real command, with none of the developer's own settings. */
export function spawnCommand(args, settings = {}) {
  const inherited = Object.entries(process.env).filter(([name]) => !OUR_SETTINGS.test(name));
  const child = spawn(process.execPath, [BIN, ...args], {
    env: { ...Object.fromEntries(inherited), ...settings },
  });
  const command = { child, stdout: '', stderr: '', code: undefined };
  child.stdout.on('data', (text) => (command.stdout += text));
  child.stderr.on('data', (text) => (command.stderr += text));
  command.ended = once(child, 'close').then(([code]) => {
    running.delete(command);
    return Object.assign(command, { code });
  });
  command.stop = (signal = 'SIGINT') => child.kill(signal) && command.ended;
  running.add(command);
  return command;
}

export function runCommand(args, settings) {
  return spawnCommand(args, settings).ended;
}

/** Starts an instance, and waits for its greeting. */
export async function startInstance(args, settings) {
  const command = spawnCommand([...args, '--port', '0'], settings);
  await eventually(
    () => expect(command.code !== undefined || /http:\/\/.*\n/.test(command.stdout)).toBe(true),
    180_000,
  );
  if (command.code !== undefined) throw new Error(`It did not start: ${command.stderr}`);
  return Object.assign(command, { url: /http:\/\/[\d.:]+/.exec(command.stdout)[0] });
}

export function stopAllCommands() {
  return Promise.all([...running].map((command) => command.stop()));
}

export function isAlive(pid) {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}
