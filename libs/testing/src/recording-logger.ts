import type { Logger } from '@moderato/observability';

export interface RecordingLogger extends Logger {
  messages: string[];
}

/** Prints nothing, and lets a test wait until the code has met some trouble. */
export function recordingLogger(): RecordingLogger {
  const messages: string[] = [];
  const record = (fields: unknown, message: string) => {
    messages.push(message);
    if (process.env.TEST_LOG)
      process.stderr.write(`${message} ${JSON.stringify(fields, ['error', 'message', 'stack', 'cause'])}\n`);
  };
  const logger = {
    messages,
    debug: () => undefined,
    info: record,
    warn: record,
    error: record,
    child: () => logger,
  };
  return logger;
}
