import { provisionLogins, readDatabaseUrl } from '@moderato/database';
import { assertPortFree, freePort, lockDataFolder, startPostgres } from '@moderato/local-servers';
import { createLogger, type Logger } from '@moderato/observability';
import { Environment } from '@moderato/settings';
import { join, resolve } from 'node:path';
import type { Lifetime } from './lifetime';
import type { ServingOptions } from './serving.commands';
import { supervise } from './supervise';

export interface LocalSetting {
  data: string;
  environment: Environment;
  logger: Logger;
  databaseUrlOf: (schema: string) => string;
}

/** What standalone and the local cluster both begin with: the port, the data folder and Postgres. */
export async function prepareLocalSetting(
  options: ServingOptions,
  schemas: readonly string[],
  lifetime: Lifetime,
): Promise<LocalSetting> {
  const data = resolve(options.data);
  const environment = new Environment(process.env).with({ MODERATO_DATA: data });
  const logger = createLogger(environment);
  const given = readDatabaseUrl(environment);
  await assertPortFree(options.host, options.port);
  await lifetime.start(
    () => lockDataFolder(data),
    (lock) => lock.release(),
  );
  if (given) return { data, environment, logger, databaseUrlOf: () => given };

  const port = await freePort();
  const { address } = await lifetime.start(
    () =>
      supervise(
        'postgres',
        () => startPostgres(join(data, 'postgres'), { port, maxConnections: 500 }),
        logger,
      ),
    (postgres) => postgres.stop(),
  );
  const logins = await provisionLogins(address, schemas);
  return { data, environment, logger, databaseUrlOf: (schema) => logins.get(schema) ?? address };
}
