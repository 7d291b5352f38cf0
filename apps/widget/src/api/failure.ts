/** The members of an error answer that the widget reads. */
export interface Problem {
  code: string;
  detail?: string;
  step?: string;
  field?: string;
  wait_seconds?: number;
  reason?: string;
  until?: string | null;
  comment_id?: string;
}

export class Failure extends Error {
  /** @param status 0 if no answer came. */
  constructor(
    readonly status: number,
    readonly problem: Problem,
    readonly retryAfterSeconds = 0,
  ) {
    super(problem.detail ?? problem.code);
  }

  /** Whether the request may have been carried out all the same. */
  get isUncertain(): boolean {
    return this.status === 0 || this.status >= 500;
  }
}

export function problemOf(error: unknown): Problem {
  return error instanceof Failure ? error.problem : { code: 'unknown' };
}
