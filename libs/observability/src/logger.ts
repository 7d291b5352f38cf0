import { messageOf, type Environment } from '@moderato/settings';
import { pino } from 'pino';

type Fields = Record<string, unknown>;

/** JSON lines on standard error. Pass what was thrown as `error`, and never a user's text. */
export abstract class Logger {
  abstract debug(fields: Fields, message: string): void;
  abstract info(fields: Fields, message: string): void;
  abstract warn(fields: Fields, message: string): void;
  abstract error(fields: Fields, message: string): void;
  abstract child(fields: Fields): Logger;
}

const LEVELS = ['debug', 'info', 'warn', 'error', 'silent'] as const;

export function createLogger(environment: Environment): Logger {
  return pino(
    {
      level: environment.choice('MODERATO_LOG_LEVEL', LEVELS) ?? 'info',
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (level) => ({ level }) },
      serializers: { error: describeError },
    },
    pino.destination({ fd: 2, sync: true }),
  );
}

/** Picks fields by name, because a database error also carries its query's parameters. */
function describeError(error: unknown): Fields {
  const { name, code, stack } = (error ?? {}) as Partial<NodeJS.ErrnoException>;
  return { name, code, message: messageOf(error), stack };
}
