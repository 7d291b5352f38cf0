import type { Environment } from '@moderato/settings';
import { pino } from 'pino';
import { describeError } from './describe-error';
import { currentTrace } from './trace';

type Fields = Record<string, unknown>;

/** JSON lines on standard error. Pass what was thrown as `error`, and never a user's text. */
export abstract class Logger {
  abstract debug(fields: Fields, message: string): void;
  abstract info(fields: Fields, message: string): void;
  abstract warn(fields: Fields, message: string): void;
  abstract error(fields: Fields, message: string): void;
  abstract child(fields: Fields): Logger;
  abstract isLevelEnabled(level: 'debug'): boolean;
}

const LEVELS = ['debug', 'info', 'warn', 'error', 'silent'] as const;

export function createLogger(environment: Environment): Logger {
  return pino(
    {
      level: environment.choice('MODERATO_LOG_LEVEL', LEVELS) ?? 'info',
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (level) => ({ level }) },
      serializers: { error: describeError },
      mixin: () => ({ traceparent: currentTrace() }),
    },
    pino.destination({ fd: 2, sync: true }),
  );
}
