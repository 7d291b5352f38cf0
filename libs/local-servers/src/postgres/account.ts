import { spawnSync } from 'node:child_process';
import { chmodSync, statSync } from 'node:fs';
import { UserError } from '@moderato/settings';
import type { ProcessSpec } from '../processes/start-process';

export interface Owner {
  uid: number;
  gid: number;
}

/** Who Postgres runs as. */
export interface Account {
  /** Who has to own its files, when that is ours to arrange. */
  owner?: Owner;
  run(program: string, args: string[]): Pick<ProcessSpec, 'command' | 'args' | 'user'>;
}

const ROOT = { uid: 0, gid: 0 };
// initdb wants a user that the system knows by name, and this is the one every Linux has.
const NOBODY = { uid: 65534, gid: 65534 };

const OURSELVES: Account = { run: (command, args) => ({ command, args }) };

/** Still root to the file system, so folders that only root may enter stay in reach. */
const ROOT_IN_USER_NAMESPACE: Account = {
  owner: ROOT,
  run: (program, args) => ({
    command: 'unshare',
    args: ['-U', `--map-user=${NOBODY.uid}`, `--map-group=${NOBODY.gid}`, program, ...args],
  }),
};

/** For where user namespaces are not allowed, as in a default Docker container. */
const NOBODY_WITH_FILE_ACCESS: Account = {
  owner: NOBODY,
  run: (program, args) => ({
    command: 'setpriv',
    args: [
      `--reuid=${NOBODY.uid}`,
      `--regid=${NOBODY.gid}`,
      '--clear-groups',
      // Without this bit access(2), with which Postgres finds its own files, disregards the capability.
      '--securebits=+no_setuid_fixup',
      '--inh-caps=+dac_override',
      '--ambient-caps=+dac_override',
      program,
      ...args,
    ],
  }),
};

const PLAIN_NOBODY: Account = { owner: NOBODY, run: (command, args) => ({ command, args, user: NOBODY }) };

/** Postgres refuses to run as root, so root takes the first way around that works on this machine. */
export function chooseAccount(postgres: string, dir: string): Account {
  if (process.geteuid?.() !== 0) return OURSELVES;
  const reachesFiles = (account: Account) => {
    const { command, args, user } = account.run('/bin/sh', [
      '-c',
      'cd "$1" && test -x "$2"',
      'sh',
      dir,
      postgres,
    ]);
    return spawnSync(command, args, { ...user, cwd: '/', env: process.env, stdio: 'ignore' }).status === 0;
  };
  const account = [ROOT_IN_USER_NAMESPACE, NOBODY_WITH_FILE_ACCESS].find(reachesFiles);
  if (account) return account;

  // This lets others pass through the folder; the files in it stay private.
  const { mode } = statSync(dir);
  chmodSync(dir, mode | 0o011);
  if (reachesFiles(PLAIN_NOBODY)) return PLAIN_NOBODY;
  chmodSync(dir, mode);
  throw new UserError(
    `Postgres cannot run as root, and no other user can reach both ${dir} and ${postgres}. ` +
      'Run Moderato as an ordinary user, open the folders above them with "chmod o+x", or set DATABASE_URL.',
  );
}
