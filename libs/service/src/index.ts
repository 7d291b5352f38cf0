export { Background, type BackgroundJob } from './background';
export { openSchema, type Runtime, type ServiceDefinition } from './definition';
export { Backlogs } from './monitoring/backlogs';
export { startService } from './start-service';
