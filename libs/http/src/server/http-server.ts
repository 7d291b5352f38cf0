import type { Logger } from '@moderato/observability';
import { messageOf, UserError } from '@moderato/settings';
import { fastify, type FastifyInstance, type FastifyRequest, type FastifyServerFactory } from 'fastify';
import type { AddressInfo } from 'node:net';
import { sendError } from '../problems/send-error';
import { BODY_LIMIT_BYTES, parseJsonBody, refuseUnstorable } from './body';

/** Keep-alive outlasts a load balancer's usual 60 s, so that the balancer is the one to close. */
export const SERVER_TIMEOUTS = { keepAliveTimeout: 72_000, requestTimeout: 30_000 };
const IDLE_SWEEP_MS = 50;

declare module 'fastify' {
  interface FastifyContextConfig {
    bodyLimit?: number;
  }
}

export interface Address {
  host: string;
  port: number;
}

/** Fastify as every service has it: JSON only, limited, and checked for unstorable text. */
export function createHttpServer(logger: Logger, serverFactory?: FastifyServerFactory): FastifyInstance {
  const server = fastify({
    ...SERVER_TIMEOUTS,
    ...(serverFactory && { serverFactory }),
    bodyLimit: BODY_LIMIT_BYTES,
    return503OnClosing: false,
    routerOptions: { ignoreTrailingSlash: true, maxParamLength: 1000 },
    frameworkErrors: (error, _request, reply) => void sendError(error, reply, logger),
  });

  server.removeAllContentTypeParsers();
  server.addContentTypeParser('application/json', { parseAs: 'buffer' }, (_: FastifyRequest, body: Buffer) =>
    Promise.resolve(body).then(parseJsonBody),
  );
  // Nest can set a route's `config`, but not its `bodyLimit`.
  server.addHook('onRoute', (route) => {
    route.bodyLimit = route.config?.bodyLimit ?? BODY_LIMIT_BYTES;
  });
  server.addHook('onRequest', (request, reply, done) => {
    reply.header('x-content-type-options', 'nosniff');
    refuseUnstorable(request.query);
    refuseUnstorable(request.params);
    done();
  });

  // Node closes idle connections once. One that falls idle later would hold up the stop for its keep-alive.
  let sweep: NodeJS.Timeout | undefined;
  server.addHook('preClose', (done) => {
    sweep = setInterval(() => server.server.closeIdleConnections(), IDLE_SWEEP_MS);
    done();
  });
  server.addHook('onClose', (_server, done) => {
    clearInterval(sweep);
    done();
  });
  return server;
}

/** Returns the URL at which this machine reaches the server. */
export async function listen(server: FastifyInstance, { host, port }: Address): Promise<string> {
  try {
    await server.listen({ host, port });
  } catch (error) {
    const taken = (error as NodeJS.ErrnoException).code === 'EADDRINUSE';
    throw new UserError(
      `Cannot listen on ${host}:${port}: ${taken ? 'the port is in use' : messageOf(error)}.`,
    );
  }
  return urlOf({ host, port: (server.server.address() as AddressInfo).port });
}

export function urlOf({ host, port }: Address): string {
  const reachable = host === '0.0.0.0' || host === '::' ? '127.0.0.1' : host;
  return `http://${reachable.includes(':') ? `[${reachable}]` : reachable}:${port}`;
}
