export { Database, type DatabaseOptions } from './database';
export { isDatabaseOutage } from './errors';
export { connect, readDatabaseUrl } from './connection';
export { holdExclusiveLock } from './exclusive-lock';
export { sqlMigration, type Migration } from './migration';
export { provisionLogins } from './roles';
export { Sql } from './sql';
