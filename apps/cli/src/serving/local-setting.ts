import { provisionLogins, readDatabaseUrl } from '@moderato/database';
import { assertPortFree, freePort, lockDataFolder, startPostgres } from '@moderato/local-servers';
import { createLogger, type Logger } from '@moderato/observability';
import { localSecretKey } from '@moderato/secrets';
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
  const inherited = new Environment(process.env);
  const logger = createLogger(inherited);
  const given = readDatabaseUrl(inherited);
  await assertPortFree(options.host, options.port);
  await lifetime.start(
    () => lockDataFolder(data),
    (lock) => lock.release(),
  );
  const secretKey = inherited.text('MODERATO_SECRET_KEY') ?? localSecretKey(data);
  const environment = inherited.with({ MODERATO_DATA: data, MODERATO_SECRET_KEY: secretKey });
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
