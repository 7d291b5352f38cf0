/** A fault that the user can mend. Its message is the whole report: one line, no stack. */
export class UserError extends Error {
  override readonly name = 'UserError';
}

/** The message of anything thrown. A refused connection to a name with two addresses has none of its own. */
export function messageOf(error: unknown): string {
  if (typeof error !== 'object' || error === null) return String(error);
  const { message, errors } = error as { message?: unknown; errors?: unknown };
  if (typeof message === 'string' && message !== '') return message;
  return Array.isArray(errors) ? errors.map(messageOf).join('; ') : 'unknown error';
}
