import type { Environment } from '@moderato/settings';
import { statSync } from 'node:fs';
import { isAbsolute } from 'node:path';
import { pathToFileURL } from 'node:url';

export interface ModuleSettings {
  /** As the operator wrote it. */
  entry: string;
  /** What `import()` is given. */
  specifier: string;
  /** How long the module may take to load, and how long a call may wait for its turn. */
  waitMs: number;
  memoryMb: number;
}

export function readModuleSettings(environment: Environment): ModuleSettings[] {
  const waitMs = environment.integer('MODERATO_PLUGIN_WAIT_MS', { min: 100, max: 120_000 }) ?? 10_000;
  const memoryMb = environment.integer('MODERATO_PLUGIN_MEMORY_MB', { min: 32, max: 16_384 }) ?? 256;
  return environment.list('MODERATO_PLUGINS').map((entry) => {
    return { entry, specifier: isPath(entry) ? pathToFileURL(entry).href : entry, waitMs, memoryMb };
  });
}

/** `plugins/mine.js` could also be a file in a package. A file that exists wins. */
function isPath(entry: string): boolean {
  try {
    return entry.startsWith('.') || isAbsolute(entry) || statSync(entry).isFile();
  } catch {
    return false;
  }
}
