import type { components } from '@moderato/client';

type Problem = components['schemas']['Problem'];

/** A refusal by the API, or the lack of an answer, whose status is 0. The message is fit to show. */
export class ApiError extends Error {
  constructor(readonly problem: Problem) {
    super(problem.detail);
  }

  /** For what never reached the API, or came from a proxy in front of it. */
  static unanswered(status = 0): ApiError {
    const detail = 'The server did not answer. Check your connection, and try again.';
    return new ApiError({ type: 'about:blank', title: 'No answer', status, code: 'unavailable', detail });
  }
}

export function isProblem(body: unknown): body is Problem {
  return typeof body === 'object' && body !== null && 'code' in body && 'detail' in body;
}

export function hasCode(error: unknown, ...codes: string[]): error is ApiError {
  return error instanceof ApiError && codes.includes(error.problem.code);
}

export function faultsOf(error: unknown): NonNullable<Problem['errors']> {
  return error instanceof ApiError ? (error.problem.errors ?? []) : [];
}

/** A refusal's faults by field, as a form's `setErrors` takes them. */
export function fieldErrorsOf(error: unknown): Record<string, string> {
  return Object.fromEntries(
    faultsOf(error).map(({ pointer, detail }) => [pointer.replace(/^#?\//, '').replaceAll('/', '.'), detail]),
  );
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
