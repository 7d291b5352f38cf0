/** A fault that the user can mend. Its message is the whole report: one line, no stack. */
export class UserError extends Error {
  override readonly name = 'UserError';
}
