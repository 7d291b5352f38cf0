import { join } from 'node:path';

/** `run.js` puts its bundle in `node_modules/.cache/moderato`. */
export const ROOT = join(import.meta.dirname, '../../..');

export const COMMAND = join(ROOT, 'apps/cli/bin/moderato.js');

/** Laid over the environment, this keeps the developer's own servers and settings out of a run. */
export const NO_OWN_SETTINGS = Object.fromEntries(
  Object.keys(process.env)
    .filter((name) => /^(MODERATO_|KAFKA_(?!HOME)|DATABASE_|REDIS_|SMTP_)/.test(name))
    .map((name) => [name, undefined]),
);
