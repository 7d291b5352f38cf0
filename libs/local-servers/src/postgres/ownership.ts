import { lchown, readdir, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { UserError } from '@moderato/settings';
import type { Account, Owner } from './account';

/** Postgres insists on owning its data, and the account it runs as can differ from the last start's. */
export async function handOver(dir: string, { owner }: Account): Promise<void> {
  const { uid } = await stat(dir);
  if (uid === (owner?.uid ?? process.geteuid?.() ?? uid)) return;
  if (owner) return changeOwner(dir, owner);
  throw new UserError(
    `${dir} belongs to another user (uid ${uid}). Run Moderato as before, or take over ${dirname(dir)} with "chown -R".`,
  );
}

// The top folder changes last, so a change that was cut short is taken up again.
async function changeOwner(dir: string, owner: Owner): Promise<void> {
  for (const entry of await readdir(dir, { withFileTypes: true })) {
    const path = join(dir, entry.name);
    await (entry.isDirectory() ? changeOwner(path, owner) : lchown(path, owner.uid, owner.gid));
  }
  await lchown(dir, owner.uid, owner.gid);
}
