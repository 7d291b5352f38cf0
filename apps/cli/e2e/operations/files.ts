import { readFileSync } from 'node:fs';
import { join } from 'node:path';

export const ROOT = join(__dirname, '../../../..');

export const read = (path) => readFileSync(join(ROOT, path), 'utf8');
