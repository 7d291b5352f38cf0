export { createLogger, Logger } from './logger';
export { Readiness } from './readiness';
export { currentTrace, inTrace, traceFrom } from './trace';
