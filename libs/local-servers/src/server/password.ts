import { randomBytes } from 'node:crypto';
import { readFile, writeFile } from 'node:fs/promises';
import { messageOf, UserError } from '@moderato/settings';
import { codeOf } from '../error-code';

export async function readPassword(file: string): Promise<string | undefined> {
  try {
    return (await readFile(file, 'utf8')).trim() || undefined;
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return undefined;
    throw new UserError(`Cannot read ${file}: ${messageOf(error)}`);
  }
}

/** Other users of the machine can reach loopback too, so a server gets a password that only we can read. */
export async function createPassword(file: string): Promise<string> {
  const password = randomBytes(24).toString('hex');
  await writeFile(file, `${password}\n`, { mode: 0o600, flush: true });
  return password;
}
