import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { UserError } from '@moderato/settings';
import { ensurePrivateFolder } from '../data-folder/private-folder';
import { choosePort, LOOPBACK } from '../ports/ports';
import { findProgram } from '../processes/find-program';
import { launchServer } from '../server/launch';
import { type LocalServer, servingAt } from '../server/local-server';
import { createPassword, readPassword } from '../server/password';
import { recordServer, stopRecordedServer } from '../server/pid-file';

const INSTALL_REDIS = 'Install Redis, so that redis-server is on PATH.';

export interface RedisOptions {
  port?: number;
}

/** What to install before Redis can start; empty when nothing. */
export function missingForRedis(): string[] {
  return findProgram('redis-server') ? [] : [INSTALL_REDIS];
}

/** Starts a Redis that keeps nothing on disk. One already serving `dir` is taken for an orphan and stopped. */
export async function startRedis(dir: string, options: RedisOptions = {}): Promise<LocalServer> {
  const command = findProgram('redis-server');
  if (!command) throw new UserError(INSTALL_REDIS);
  const home = await ensurePrivateFolder(dir);
  const pidFile = join(home, 'redis.pid');
  const passwordFile = join(home, 'redis.password');
  const configFile = join(home, 'redis.conf');
  await stopRecordedServer('Redis', pidFile);

  const port = await choosePort(options.port);
  // The password is kept, so that clients can come back after a restart on the same port.
  const password = (await readPassword(passwordFile)) ?? (await createPassword(passwordFile));
  const config = [`bind ${LOOPBACK}`, `port ${port}`, `requirepass ${password}`, 'save ""', 'appendonly no'];
  await writeFile(configFile, `${config.join('\n')}\n`, { mode: 0o600 });

  const child = await launchServer({
    name: 'Redis',
    command,
    args: [configFile],
    cwd: home,
    env: { LC_ALL: 'C' },
    logFile: join(home, 'redis.log'),
    startTimeoutMs: 30_000,
    onSpawn: (pid) => recordServer(pidFile, pid),
    isReady: (_, log) => /ready to accept connections/i.test(log.read()),
  });
  return servingAt(`redis://:${encodeURIComponent(password)}@${LOOPBACK}:${port}`, child);
}
