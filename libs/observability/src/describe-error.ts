import { messageOf } from '@moderato/settings';

/** Postgres quotes the value that it could not read, and so does `JSON.parse`. */
const DATA_EXCEPTION = /^22[\dA-Z]{3}$/;
const QUOTED = /["'].*["']/s;
const ADDRESS = /[^\s"'<(@]{1,64}@[\w.-]+\.[a-z]{2,}/gi;

/** Picks fields by name, because a database error also carries its query's parameters. */
export function describeError(error: unknown): Record<string, unknown> {
  const { name, code, stack } = (error ?? {}) as Partial<NodeJS.ErrnoException>;
  const quotesData = name === 'SyntaxError' || DATA_EXCEPTION.test(String(code));
  const message = messageOf(error);
  return {
    name,
    code,
    message: (quotesData ? message.replace(QUOTED, '"…"') : message).replace(ADDRESS, '…@…'),
    // A stack starts with the message.
    stack:
      typeof stack === 'string'
        ? stack
            .replace(message, '')
            .match(/^ +at .*/gm)
            ?.join('\n')
        : undefined,
  };
}
