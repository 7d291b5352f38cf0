import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { buildAtomically } from '../data-folder/build-atomically';
import { runToEnd } from '../server/launch';
import type { Account } from './account';
import { handOver } from './ownership';
import { postgresEnvironment, SUPERUSER } from './settings';

interface NewCluster {
  initdb: string;
  account: Account;
  dataDir: string;
  logFile: string;
  password: string;
  fsync: boolean;
}

export function initialise({
  initdb,
  account,
  dataDir,
  logFile,
  password,
  fsync,
}: NewCluster): Promise<void> {
  return buildAtomically(dataDir, async (scratch) => {
    const [data, passwordFile] = [join(scratch, 'data'), join(scratch, 'password')];
    await writeFile(passwordFile, password, { mode: 0o600 });
    if (account.owner) await handOver(scratch, account);
    await runToEnd({
      name: 'Creating the Postgres database',
      ...account.run(initdb, [
        `--pgdata=${data}`,
        `--username=${SUPERUSER}`,
        `--pwfile=${passwordFile}`,
        '--auth=scram-sha-256',
        '--encoding=UTF8',
        '--locale=C',
        '--locale-provider=builtin',
        '--builtin-locale=C.UTF-8',
        '--no-instructions',
        ...(fsync ? [] : ['--no-sync']),
      ]),
      cwd: scratch,
      env: postgresEnvironment(),
      logFile,
    });
    return data;
  });
}
