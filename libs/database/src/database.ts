import type { Logger } from '@moderato/observability';
import pg from 'pg';
import { DataSource, type EntityManager, type EntitySchema } from 'typeorm';
import { CONNECT_TIMEOUT_MS, underLock } from './connection';
import type { Migration } from './migration';
import { BY_KEY, PreparedStatements } from './prepared-statements';
import { provisionSchema } from './roles';
import { Sql } from './sql';

export interface DatabaseOptions {
  url: string;
  schema: string;
  migrations: readonly Migration[];
  entities?: readonly (EntitySchema | (new () => object))[];
  poolSize: number;
  /** Postgres settings for every connection. */
  settings?: Record<string, string>;
  logger: Logger;
}

/** One service's schema, reached under that service's role, which can read no other. */
export class Database extends Sql {
  static async open(options: DatabaseOptions): Promise<Database> {
    const { url, schema, logger } = options;
    const role = await provisionSchema(url, schema);
    // Compiling a statement takes longer than any of ours runs.
    const settings = { role, search_path: schema, jit: 'off', ...options.settings };
    const connections = {
      application_name: `moderato-${schema}`,
      connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
      keepAlive: true,
      idleTimeoutMillis: 60_000,
    };
    const onError = (error: unknown) => {
      // A closed pool's connections take a moment to end, and an embedded Postgres may be stopped within it.
      if (dataSource.isInitialized) logger.warn({ error }, 'Lost a database connection');
    };
    const dataSource: DataSource = new DataSource({
      type: 'postgres',
      driver: pg,
      // In the URL, because options that it already has would replace any given beside it.
      url: withSettings(url, settings),
      schema,
      entities: [...(options.entities ?? [])],
      migrations: [...options.migrations],
      installExtensions: false,
      poolSize: options.poolSize,
      extra: connections,
      poolErrorHandler: onError,
    });
    await dataSource.initialize();

    try {
      await underLock(url, `migrations.${schema}`, () => dataSource.runMigrations({ transaction: 'all' }));
    } catch (error) {
      await dataSource.destroy();
      throw error;
    }
    const connectionString = withSettings(url, { ...settings, ...BY_KEY });
    return new Database(
      dataSource.manager,
      new PreparedStatements({ ...connections, connectionString }, onError),
    );
  }

  private constructor(
    entities: EntityManager,
    readonly prepared: PreparedStatements,
  ) {
    super(entities);
  }

  transaction<Result>(work: (transaction: Sql) => Promise<Result>): Promise<Result> {
    return this.entities.transaction((manager) => work(new Sql(manager)));
  }

  async isUp(): Promise<boolean> {
    return (await this.query('SELECT 1')).length === 1;
  }

  async close(): Promise<void> {
    await Promise.all([this.entities.dataSource.destroy(), this.prepared.close()]);
  }
}

function withSettings(url: string, settings: Record<string, string>): string {
  const result = new URL(url);
  const ours = Object.entries(settings).map(
    ([name, value]) => `-c ${name}=${value.replace(/[\\ ]/g, '\\$&')}`,
  );
  result.searchParams.set('options', [result.searchParams.get('options') ?? '', ...ours].join(' ').trim());
  return result.href;
}
