import { Problem, unavailable } from '@moderato/http';
import type { FastifyInstance } from 'fastify';
import { AggregatorRegistry, type MetricObjectWithValues, type MetricValue } from 'prom-client';
import { SERVICE_NAMES, type ServiceName } from '../routing/routes';
import type { Upstreams } from '../upstreams/upstream';

type Metric = MetricObjectWithValues<MetricValue<string>>;

/** All services' metrics on one page. The gateway's port is public, so it takes the operator's token. */
export function addMetrics(gateway: FastifyInstance, upstreams: Upstreams): void {
  gateway.get('/metrics', async ({ headers: { authorization = '' } }, reply) => {
    const [caller] = await upstreams.sites.ask('/api/v1/admin/me', { authorization });
    if (!caller || caller.status >= 500) throw unavailable('The sites service');
    if (caller.status !== 200) {
      const headers = { 'www-authenticate': 'Bearer' };
      throw new Problem(401, 'unauthorized', "Metrics take the operator's token.", { headers });
    }
    const instances = await Promise.all(SERVICE_NAMES.map((name) => metricsOf(name, upstreams)));
    const merged = AggregatorRegistry.aggregate(instances.flat());
    return reply.type(merged.contentType).send(await merged.metrics());
  });
}

async function metricsOf(service: ServiceName, upstreams: Upstreams): Promise<Metric[][]> {
  const answers = (await upstreams[service].ask('/metrics.json')).filter(({ status }) => status === 200);
  return answers.map(({ body }) => body as Metric[]);
}
