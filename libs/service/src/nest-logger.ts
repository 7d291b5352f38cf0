import type { Logger } from '@moderato/observability';
import type { LoggerService } from '@nestjs/common';

/** Nest's own messages, in our log. Its list of every route at start is for debugging only. */
export function nestLogger(logger: Logger): LoggerService {
  const write = (level: 'debug' | 'warn') => (message: unknown) => logger[level]({}, String(message));
  // What Nest reports as an error it also throws, and the catcher says it better.
  return { log: write('debug'), warn: write('warn'), error: write('debug') };
}
