import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { UserError } from '@moderato/settings';
import { ensurePrivateFolder } from '../data-folder/private-folder';
import { choosePort } from '../ports/ports';
import { launchServer } from '../server/launch';
import { type LocalServer, servingAt } from '../server/local-server';
import { createPassword, readPassword } from '../server/password';
import { chooseAccount } from './account';
import { findPostgresBinaries } from './binaries';
import { createDatabase } from './create-database';
import { initialise } from './initialise';
import { clearLeftovers, clusterNameOf } from './leftovers';
import { handOver } from './ownership';
import { readPostmasterFile } from './postmaster-file';
import { DATABASE, filesIn, serverUrl } from './running-postgres';
import { postgresEnvironment, settingArguments } from './settings';

export interface PostgresOptions {
  port?: number;
  /** Off is quicker, and can lose the database in a power cut. */
  fsync?: boolean;
  maxConnections?: number;
}

/**
 * Starts the embedded Postgres on the data in `dir`. Hold the data folder's lock first: a Postgres
 * already serving `dir` is taken for an orphan and stopped.
 */
export async function startPostgres(dir: string, options: PostgresOptions = {}): Promise<LocalServer> {
  const { fsync = true, maxConnections = 200 } = options;
  const home = await ensurePrivateFolder(dir);
  const { dataDir, passwordFile } = filesIn(home);
  const logFile = join(home, 'postgres.log');
  const { initdb, postgres } = await findPostgresBinaries();
  const account = chooseAccount(postgres, home);

  if (!existsSync(dataDir)) {
    await initialise({
      initdb,
      account,
      dataDir,
      logFile,
      fsync,
      password: await createPassword(passwordFile),
    });
  }
  const clusterName = await clusterNameOf(dataDir);
  await clearLeftovers(dataDir, clusterName);
  await handOver(dataDir, account);
  const password = await readPassword(passwordFile);
  if (password === undefined) {
    throw new UserError(`The password of the database in ${dataDir} is missing. Restore ${passwordFile}.`);
  }

  const port = await choosePort(options.port);
  const server = serverUrl(password, port);
  const child = await launchServer({
    name: 'Postgres',
    ...account.run(postgres, [
      '-D',
      dataDir,
      ...settingArguments({ port, fsync, maxConnections, clusterName }),
    ]),
    cwd: home,
    env: postgresEnvironment(),
    logFile,
    // The "fast" shutdown: it ends open sessions, where SIGTERM would wait for them.
    stopSignal: 'SIGINT',
    stopTimeoutMs: 30_000,
    // Recovery after a crash has gigabytes of log to replay.
    startTimeoutMs: 300_000,
    isReady: async (pid) => {
      const postmaster = await readPostmasterFile(dataDir);
      if (postmaster?.pid !== pid || !postmaster.ready) return false;
      await createDatabase(`${server}/postgres`, DATABASE);
      return true;
    },
  });
  return servingAt(`${server}/${DATABASE}`, child);
}
