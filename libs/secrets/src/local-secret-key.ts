import { randomBytes } from 'node:crypto';
import { existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

export const secretKeyFile = (dataFolder: string) => join(dataFolder, 'secret.key');

/** The key of an instance whose operator has set none: made once, and kept beside the database, not in it. */
export function localSecretKey(dataFolder: string): string {
  const file = secretKeyFile(dataFolder);
  if (!existsSync(file)) {
    writeFileSync(`${file}.new`, randomBytes(32).toString('hex'), { mode: 0o600, flush: true });
    renameSync(`${file}.new`, file);
  }
  return readFileSync(file, 'utf8').trim();
}
