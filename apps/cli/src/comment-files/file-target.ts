import { parse } from 'node:path';

const MAX_TARGET_ID = 128;

/** The target of rows that name none: the file's base name. */
export function fileTargetId(path: string): string {
  const baseName = path === '-' ? 'stdin' : parse(path.replace(/\.gz$/i, '')).name;
  return Array.from(baseName).slice(0, MAX_TARGET_ID).join('');
}
