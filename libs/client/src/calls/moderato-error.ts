import type { Problem } from './shapes';

/** A refusal by Moderato, or the lack of an answer from it. */
export class ModeratoError extends Error {
  override readonly name: string = 'ModeratoError';
  /** The HTTP status, or 0 if nothing answered. */
  readonly status: number;
  /** Stable, such as `banned` or `rate_limited`. It is `unavailable` when the answer was not Moderato's. */
  readonly code: string;
  /** The whole answer, with members such as `errors`, `until` and `comment_id`. */
  readonly problem: Problem;
  readonly retryAfterSeconds: number | undefined;

  constructor(problem: Problem, options: { cause?: unknown; retryAfterSeconds?: number } = {}) {
    super(problem.detail, options);
    this.status = problem.status;
    this.code = problem.code;
    this.problem = problem;
    this.retryAfterSeconds = options.retryAfterSeconds;
  }
}

export function unavailable(status: number, detail: string): Problem {
  return { type: 'about:blank', title: 'No answer', status, code: 'unavailable', detail };
}

export function isProblem(body: unknown): body is Problem {
  return typeof body === 'object' && body !== null && 'code' in body && 'detail' in body;
}
