import { access, constants, mkdir, realpath, stat } from 'node:fs/promises';
import { messageOf, UserError } from '@moderato/settings';
import { codeOf } from '../error-code';

const REASONS: Record<string, string> = {
  EEXIST: 'it is a file',
  ENOTDIR: 'part of its path is a file',
  EACCES: 'no permission to write there',
  EPERM: 'no permission to write there',
  EROFS: 'the file system is read-only',
  ENOSPC: 'the disk is full',
};

/** Creates a folder for this user alone, unless it exists, and returns its real path. */
export async function ensurePrivateFolder(dir: string): Promise<string> {
  try {
    await mkdir(dir, { recursive: true, mode: 0o700 });
    await access(dir, constants.W_OK | constants.X_OK);
    return await realpath(dir);
  } catch (error) {
    throw unusableFolder(dir, error);
  }
}

export function unusableFolder(dir: string, error: unknown): UserError {
  return new UserError(`Cannot use the folder ${dir}: ${REASONS[codeOf(error) ?? ''] ?? messageOf(error)}.`);
}

/** Stays the same when a folder is renamed or reached by a link, and differs for a copy of it. */
export async function folderId(dir: string): Promise<string> {
  const { dev, ino } = await stat(dir, { bigint: true });
  return `${dev.toString(36)}-${ino.toString(36)}`;
}
