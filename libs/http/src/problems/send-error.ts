import { isOutage } from '@moderato/messaging';
import type { Logger } from '@moderato/observability';
import type { FastifyError, FastifyReply, FastifyRequest } from 'fastify';
import { discardBody } from '../server/body';
import { traceOf } from '../server/tracing';
import { notFound, Problem, tooLarge, unavailable } from './problem';

/** Answers anything thrown under a request as a problem. */
export async function sendError(error: unknown, reply: FastifyReply, logger: Logger): Promise<void> {
  const problem = problemOf(error, reply.request);
  if (problem.status >= 500) {
    const level = problem.status === 503 ? 'warn' : 'error';
    const traceparent = traceOf(reply.request);
    logger[level]({ error, route: reply.request.routeOptions.url, traceparent }, 'A request failed');
    void reply.header('traceparent', traceparent);
  }
  await discardBody(reply.request.raw);
  void reply.status(problem.status).headers(problem.headers).send(problem.body);
}

function problemOf(error: unknown, request: FastifyRequest): Problem {
  if (error instanceof Problem) return error;
  // Nest wraps Fastify's errors in its own, which have a `status`.
  const {
    status,
    statusCode = status,
    message,
  } = (error ?? {}) as Partial<FastifyError & { status: number }>;
  if (statusCode === 404) return notFound('route');
  if (statusCode === 413) return tooLarge(request.routeOptions.bodyLimit);
  if (statusCode === 415) {
    return new Problem(415, 'unsupported_media_type', 'Send the body with Content-Type: application/json.');
  }
  if (statusCode !== undefined && statusCode < 500) {
    return new Problem(statusCode, 'bad_request', message ?? 'The request cannot be read.');
  }
  if (isOutage(error)) return unavailable('The database');
  return new Problem(500, 'internal_error', 'Something went wrong on our side. It is in the log.');
}
