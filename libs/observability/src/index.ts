export { createLogger, Logger } from './logger';
export { Readiness } from './readiness';
