import type { Readiness } from '@moderato/observability';
import type { FastifyInstance } from 'fastify';

export function addProbes(server: FastifyInstance, readiness: Readiness): void {
  server.get('/healthz', () => ({ status: 'ok' }));
  server.get<{ Querystring: { only?: string } }>('/readyz', async (request, reply) => {
    const { ready, checks } = await readiness.report(request.query.only);
    return reply.status(ready ? 200 : 503).send({ status: ready ? 'ready' : 'not_ready', checks });
  });
}
