import { provisionLogins, readDatabaseUrl } from '@moderato/database';
import { urlOf, type Address } from '@moderato/http';
import { assertPortFree, freePort, lockDataFolder, startPostgres } from '@moderato/local-servers';
import { createLogger, type Logger } from '@moderato/observability';
import { localSecretKey } from '@moderato/secrets';
import { Environment } from '@moderato/settings';
import { join, resolve } from 'node:path';
import type { Lifetime } from './lifetime';
import type { ServingOptions } from './serving.commands';
import { supervise } from './supervise';

export interface LocalSetting {
  /** Where the gateway is to listen. */
  address: Address;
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
  // Links in mail need the port before anything listens on it.
  const address = { host: options.host, port: options.port || (await freePort()) };
  const secretKey = inherited.text('MODERATO_SECRET_KEY') ?? localSecretKey(data);
  const environment = inherited.with({
    MODERATO_DATA: data,
    MODERATO_SECRET_KEY: secretKey,
    MODERATO_PUBLIC_URL: inherited.text('MODERATO_PUBLIC_URL') ?? urlOf(address),
  });
  if (given) return { address, data, environment, logger, databaseUrlOf: () => given };

  const port = await freePort();
  const { address: superuser } = await lifetime.start(
    () =>
      supervise(
        'postgres',
        () => startPostgres(join(data, 'postgres'), { port, maxConnections: 500 }),
        logger,
      ),
    (postgres) => postgres.stop(),
  );
  const logins = await provisionLogins(superuser, schemas);
  return { address, data, environment, logger, databaseUrlOf: (schema) => logins.get(schema) ?? superuser };
}
