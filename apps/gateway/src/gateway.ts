import { addProbes, createHttpServer, notFound, sendError, SERVER_TIMEOUTS } from '@moderato/http';
import { Readiness, type Logger } from '@moderato/observability';
import type { FastifyInstance } from 'fastify';
import { createServer } from 'node:http';
import { addApiDocs } from './docs/api-docs';
import { addMetrics } from './metrics/metrics';
import { addPersonExport } from './privacy/export-route';
import { routeOf, SERVICE_NAMES } from './routing/routes';
import type { Upstreams } from './upstreams/upstream';
import { addConsole, asksForPage, sendConsole } from './web/console';
import { addDemo } from './web/demo';
import { addWidget } from './web/widget';

/** The one origin. A service's path goes straight to it, before any framework has seen the request. */
export async function createGateway(upstreams: Upstreams, logger: Logger): Promise<FastifyInstance> {
  let isDraining = false;
  const gateway = createHttpServer(logger, (handleOwn) =>
    createServer(SERVER_TIMEOUTS, (request, response) => {
      // A client that keeps its connection busy would otherwise keep us from stopping.
      if (isDraining) response.setHeader('connection', 'close');
      const route = routeOf(request.url ?? '');
      if (route) upstreams[route.owner].forward(request, response, route);
      else handleOwn(request, response);
    }),
  );

  gateway.setErrorHandler((error, _request, reply) => void sendError(error, reply, logger));

  const readiness = new Readiness();
  for (const name of SERVICE_NAMES) {
    readiness.needs(name, async () =>
      (await upstreams[name].ask('/readyz')).some(({ status }) => status === 200),
    );
  }
  addProbes(gateway, readiness);
  addMetrics(gateway, upstreams);
  addPersonExport(gateway, upstreams);
  await addApiDocs(gateway, upstreams);

  addWidget(gateway);
  addDemo(gateway, upstreams);
  await addConsole(gateway);
  gateway.setNotFoundHandler((request, reply) => {
    if (asksForPage(request)) return sendConsole(reply);
    throw notFound('route');
  });
  gateway.addHook('preClose', (done) => {
    isDraining = true;
    done();
  });
  gateway.addHook('onClose', () => Promise.all(Object.values(upstreams).map((upstream) => upstream.close())));
  return gateway;
}
