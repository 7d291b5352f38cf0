import { join } from 'node:path';

/** `run.js` puts its bundle in `node_modules/.cache/moderato`. */
export const ROOT = join(import.meta.dirname, '../../..');

export const COMMAND = join(ROOT, 'apps/cli/bin/moderato.js');
