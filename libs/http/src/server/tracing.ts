import { inTrace, traceFrom, type Logger } from '@moderato/observability';
import type { FastifyInstance, FastifyRequest } from 'fastify';

declare module 'fastify' {
  interface FastifyContextConfig {
    /** For a busy route, which hands `traceOf(request)` to its events and so spares the cost of `inTrace`. */
    passesTrace?: boolean;
  }
}

const READING = ['GET', 'HEAD', 'OPTIONS'];

/** Made when it is first asked for, and the same from then on. */
export function traceOf({ headers }: FastifyRequest): string {
  return (headers.traceparent = traceFrom(headers.traceparent));
}

/** Runs each route that changes something in its request's trace. Its handler must return a promise. */
export function addTracing(server: FastifyInstance, logger: Logger): void {
  server.addHook('onRoute', (route) => {
    const { handler, method, config } = route;
    if (config?.passesTrace || [method].flat().every((one) => READING.includes(one))) return;
    route.handler = function (request, reply) {
      return inTrace(traceOf(request), () => handler.call(this, request, reply));
    };
  });

  if (!logger.isLevelEnabled('debug')) return;
  server.addHook('onResponse', (request, { statusCode: status, elapsedTime }, done) => {
    // The route's pattern, because a path or a query may name a person.
    const fields = { method: request.method, route: request.routeOptions.url, status };
    logger.debug({ ...fields, ms: Math.round(elapsedTime), traceparent: traceOf(request) }, 'Answered');
    done();
  });
}
