import type { Logger } from '@moderato/observability';
import { inspect } from 'node:util';

export interface RecordingLogger extends Logger {
  messages: string[];
  /** Each message with its fields. */
  lines: string[];
}

/** Prints nothing, and lets a test wait until the code has met some trouble. */
export function recordingLogger(): RecordingLogger {
  const record = (fields: unknown, message: string) => {
    const line = `${message} ${inspect(fields)}`;
    logger.messages.push(message);
    logger.lines.push(line);
    if (process.env.TEST_LOG) process.stderr.write(`${line}\n`);
  };
  const logger: RecordingLogger = {
    messages: [],
    lines: [],
    debug: () => undefined,
    info: record,
    warn: record,
    error: record,
    child: () => logger,
    isLevelEnabled: () => false,
  };
  return logger;
}
