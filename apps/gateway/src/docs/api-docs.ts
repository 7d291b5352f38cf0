import { fastifyStatic } from '@fastify/static';
import { FreshCache } from '@moderato/concurrency';
import type { FastifyInstance } from 'fastify';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import type { Upstreams } from '../upstreams/upstream';
import { MergedDocument } from './merged-document';

const PAGE = `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>Moderato API</title>
    <link rel="icon" href="data:,">
    <link rel="stylesheet" href="/api/docs/assets/swagger-ui.css">
  </head>
  <body>
    <main id="docs"></main>
    <script src="/api/docs/assets/swagger-ui-bundle.js"></script>
    <script src="/api/docs/start.js"></script>
  </body>
</html>`;

const START_SCRIPT = `SwaggerUIBundle({ url: '/api/openapi.json', dom_id: '#docs', deepLinking: true, validatorUrl: null });`;

const CONTENT_SECURITY_POLICY =
  "default-src 'self'; img-src 'self' data:; style-src 'self' 'unsafe-inline'; frame-ancestors 'none'";

/** The OpenAPI document, and a page to browse it that loads nothing from elsewhere. */
export async function addApiDocs(gateway: FastifyInstance, upstreams: Upstreams): Promise<void> {
  const merged = new MergedDocument(upstreams);
  const document = new FreshCache(() => merged.read(), { maxAgeMs: 5000, maxEntries: 1 });
  gateway.get('/api/openapi.json', () => document.get(''));

  gateway.get('/api/docs', (_request, reply) =>
    reply
      .type('text/html; charset=utf-8')
      .header('content-security-policy', CONTENT_SECURITY_POLICY)
      .send(PAGE),
  );
  gateway.get('/api/docs/start.js', (_request, reply) => reply.type('text/javascript').send(START_SCRIPT));
  await gateway.register(fastifyStatic, {
    root: dirname(createRequire(import.meta.url).resolve('swagger-ui-dist/package.json')),
    prefix: '/api/docs/assets/',
    allowedPath: (path) => ['/swagger-ui.css', '/swagger-ui-bundle.js'].includes(path),
    maxAge: '1h',
  });
}
