import type { Fault } from '@moderato/text';
import { STATUS_CODES, type ServerResponse } from 'node:http';
import { z } from 'zod';

export const PROBLEM_TYPE = 'application/problem+json';
const MAX_FAULTS = 50;

export const problemSchema = z.looseObject({
  type: z.string(),
  title: z.string(),
  status: z.int(),
  code: z.string().describe('Stable, for programs.'),
  detail: z.string().describe('For people.'),
  errors: z.array(z.object({ pointer: z.string(), detail: z.string() })).optional(),
});

interface Extras {
  members?: Record<string, unknown>;
  headers?: Record<string, string>;
}

/** An RFC 9457 error. Throw it anywhere under a request. */
export class Problem extends Error {
  constructor(
    readonly status: number,
    readonly code: string,
    detail: string,
    private readonly extras: Extras = {},
  ) {
    super(detail);
  }

  get headers(): Record<string, string> {
    return { 'content-type': `${PROBLEM_TYPE}; charset=utf-8`, ...this.extras.headers };
  }

  get body(): string {
    const { status, code, message: detail } = this;
    const title = STATUS_CODES[status];
    return JSON.stringify({ type: 'about:blank', title, status, code, detail, ...this.extras.members });
  }
}

export function writeProblem(response: ServerResponse, problem: Problem): void {
  response.writeHead(problem.status, problem.headers).end(problem.body);
}

export function invalid(faults: Fault[], code = 'validation_failed'): Problem {
  const errors = faults.slice(0, MAX_FAULTS);
  const sentences = errors.map(({ pointer, detail }) => `${fieldName(pointer)}: ${detail}`);
  return new Problem(422, code, `${sentences.slice(0, 5).join('; ')}.`, { members: { errors } });
}

export function notFound(what: string): Problem {
  return new Problem(404, 'not_found', `There is no such ${what}.`);
}

export function tooLarge(limitBytes: number): Problem {
  return new Problem(413, 'body_too_large', `The body is larger than the limit of ${limitBytes / 1024} kB.`);
}

export function unavailable(what: string): Problem {
  const headers = { 'retry-after': '2' };
  return new Problem(503, 'unavailable', `${what} is not available right now. Try again.`, { headers });
}

function fieldName(pointer: string): string {
  return pointer === '' ? 'body' : pointer.slice(1).replaceAll('/', '.');
}
