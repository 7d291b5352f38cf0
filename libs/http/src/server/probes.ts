import type { Readiness } from '@moderato/observability';
import type { FastifyInstance } from 'fastify';

export function addProbes(server: FastifyInstance, readiness: Readiness): void {
  server.get('/healthz', () => ({ status: 'ok' }));
  server.get<{ Querystring: { only?: string } }>('/readyz', async (request, reply) => {
    const { ready, checks } = await readiness.report(request.query.only);
    if (!ready) return reply.status(503).send({ status: 'not_ready', checks });
    return { status: Object.values(checks).includes('down') ? 'degraded' : 'ready', checks };
  });
}
