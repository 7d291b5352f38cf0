export { Columns } from './columns';
export { Database, type DatabaseOptions } from './database';
export { isDatabaseOutage } from './errors';
export { connect, readDatabaseUrl } from './connection';
export { holdExclusiveLock } from './exclusive-lock';
export { sqlMigration, UNCOMPRESSED } from './migration';
export { provisionLogins } from './roles';
export { Sql, type Statements } from './sql';
export { textArray } from './text-array';
