export { withPage } from './browser';
export { eventually } from './eventually';
export { aComment, aSubmittedEvent } from './factories';
export { recordingLogger } from './recording-logger';
export {
  createTestDatabase,
  duringDatabaseOutage,
  querySql,
  servers,
  uniqueName,
} from './servers/test-servers';
export * from './stand-ins';
export { aReport, verdictOn } from './verdicts';
