import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, resolve } from 'node:path';

const EXTENSIONS = process.platform === 'win32' ? ['.exe', '.com'] : [''];

/** The full path of the first of these programs that is on PATH. An absolute name is checked as it is. */
export function findProgram(...names: string[]): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter).filter((folder) => folder !== '');
  return names
    .flatMap((name) => EXTENSIONS.map((extension) => name + extension))
    .flatMap((file) => folders.map((folder) => resolve(folder, file)))
    .find(isExecutable);
}

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
