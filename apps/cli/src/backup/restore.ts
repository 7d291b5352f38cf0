import { SERVICE_NAMES } from '@moderato/events';
import { LOG_SCHEMA, LogTransport } from '@moderato/messaging';
import { createLogger } from '@moderato/observability';
import { openSchema } from '@moderato/service';
import { Environment, UserError } from '@moderato/settings';
import { plural } from '@moderato/text';
import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream';
import { isDeepStrictEqual } from 'node:util';
import { createGunzip } from 'node:zlib';
import manifest from '../../../../package.json';
import { namingFile } from '../audit/archive/naming-file';
import { SERVICES } from '../serving/services';
import { KEY_CHECK, readBackup } from './backup-file';
import type { BackupOptions } from './backup.commands';
import { holdsInstance, layoutOf } from './layout';
import { load } from './load';
import { withDatabase } from './reach-database';

const NEEDS_KEY =
  'Before you start it, give it its secret key: the same MODERATO_SECRET_KEY, or its secret.key in the data folder.';

export async function restore(file: string, { data, json }: BackupOptions): Promise<void> {
  // An error of the file's reaches whoever reads the last stream.
  const unzipped = pipeline(
    file === '-' ? process.stdin : createReadStream(file),
    createGunzip(),
    () => undefined,
  );
  const { header, lines } = await namingFile(file, () => readBackup(unzipped));
  const { release, made_at, key_check, layout } = header;

  const result = await withDatabase(data, async ({ url, client, secrets }) => {
    if (await holdsInstance(client))
      throw new UserError(
        'This database holds an instance. Restore into a new data folder, or an empty database.',
      );
    const schemas = Object.keys(layout.migrations);
    await migrate(url, schemas);
    if (!isDeepStrictEqual(await layoutOf(client, schemas), layout)) {
      throw new UserError(
        `${file} has other tables than this release, ${manifest.version}. ` +
          `Restore it into an empty database with the one that made it, ${release}, and upgrade afterwards.`,
      );
    }
    const rows = await namingFile(file, () => load(client, header, lines));
    return { rows, made_at, has_secret_key: secrets.open(KEY_CHECK, key_check ?? '') === KEY_CHECK };
  });
  const text = `Restored ${plural(result.rows, 'row')} from ${made_at}.${result.has_secret_key ? '' : ` ${NEEDS_KEY}`}`;
  console.log(json ? JSON.stringify(result) : text);
}

async function migrate(databaseUrl: string, schemas: string[]): Promise<void> {
  const environment = new Environment(process.env);
  const logger = createLogger(environment);
  for (const name of SERVICE_NAMES) {
    await (await openSchema(await SERVICES[name](), { databaseUrl, environment, logger })).close();
  }
  if (schemas.includes(LOG_SCHEMA)) await (await LogTransport.open(databaseUrl, environment, logger)).close();
}
