export { type DataFolderLock, lockDataFolder } from './data-folder/lock-data-folder';
export { missingForKafka } from './kafka/requirements';
export { type KafkaOptions, startKafka } from './kafka/start-kafka';
export { assertPortFree, freePort } from './ports/ports';
export { findRunningPostgres } from './postgres/running-postgres';
export { type PostgresOptions, startPostgres } from './postgres/start-postgres';
export { findProgram } from './processes/find-program';
export {
  type ManagedProcess,
  type ProcessExit,
  type ProcessSpec,
  startProcess,
} from './processes/start-process';
export { missingForRedis, type RedisOptions, startRedis } from './redis/start-redis';
export type { LocalServer } from './server/local-server';
