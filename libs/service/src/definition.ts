import type { Coordination } from '@moderato/coordination';
import { Database, type DatabaseOptions } from '@moderato/database';
import { outboxMigration, type Transport } from '@moderato/messaging';
import type { Logger } from '@moderato/observability';
import type { PluginHost } from '@moderato/plugins';
import type { Environment } from '@moderato/settings';
import { directoryMigration } from '@moderato/tenancy';
import type { Type } from '@nestjs/common';

export interface ServiceDefinition extends Pick<DatabaseOptions, 'migrations' | 'entities'> {
  /** Also the name of its schema and its consumer group. */
  name: string;
  module: Type;
}

/** What a service runs on. Its transport and coordination are all that differ between the two modes. */
export interface Runtime {
  environment: Environment;
  logger: Logger;
  databaseUrl: string;
  transport: Transport;
  coordination: Coordination;
  plugins: PluginHost;
  /** More that its providers can ask for by class, if they can do without. */
  optional?: object[];
}

/** Connects to a service's schema, after creating or migrating it. */
export function openSchema(
  { name, migrations, entities }: ServiceDefinition,
  { databaseUrl, environment, logger }: Pick<Runtime, 'databaseUrl' | 'environment' | 'logger'>,
): Promise<Database> {
  return Database.open({
    url: databaseUrl,
    schema: name,
    migrations: [outboxMigration, directoryMigration, ...migrations],
    entities,
    poolSize: environment.integer('DATABASE_POOL_SIZE', { min: 2, max: 100 }) ?? 6,
    logger,
  });
}
