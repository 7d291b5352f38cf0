import type { INestApplication } from '@nestjs/common';
import { SwaggerModule, type OpenAPIObject } from '@nestjs/swagger';
import type { FastifyInstance } from 'fastify';
import type { Registry } from 'prom-client';

/** What Prometheus and the gateway read from a service's own port. The gateway forwards none of it. */
export function addInternalRoutes(server: FastifyInstance, app: INestApplication, metrics: Registry): void {
  server.get('/metrics', async (_request, reply) =>
    reply.type(metrics.contentType).send(await metrics.metrics()),
  );
  server.get('/metrics.json', () => metrics.getMetricsAsJSON());

  let document: OpenAPIObject | undefined;
  server.get('/openapi.json', () => {
    document ??= SwaggerModule.createDocument(
      app,
      { openapi: '3.0.3', info: { title: 'Moderato', version: '1' } },
      { operationIdFactory: (_controller, method) => method, autoTagControllers: false },
    );
    return document;
  });
}
