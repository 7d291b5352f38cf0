import { Injectable } from '@nestjs/common';
import { HttpAdapterHost } from '@nestjs/core';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { SiteDirectory } from '../directory/site-directory';
import { isAllowedOrigin } from './origins';

/** What a site's pages may call. Anything else, the admin and sign-in routes above all, stays same-origin. */
const PUBLIC_PATHS = /^\/api\/v1\/(?:comments|subscriptions|targets|users)(?:[/?]|$)/;

const PREFLIGHT_HEADERS = {
  'access-control-allow-methods': 'GET, POST, PUT, PATCH, DELETE',
  'access-control-allow-headers': 'authorization, content-type, idempotency-key, prefer',
  'access-control-max-age': '600',
};

/**
 * CORS by site, for a service that lists this among its providers. A hook, so that a page can also read
 * the errors that come before any controller.
 */
@Injectable()
export class BrowserAccess {
  constructor(
    { httpAdapter }: HttpAdapterHost,
    private readonly directory: SiteDirectory,
  ) {
    const server = httpAdapter.getInstance<FastifyInstance>();
    server.addHook('onRequest', (request, reply) => this.allowListedOrigin(request, reply));
    server.options('/api/v1/*', (_request, reply) => reply.status(204).headers(PREFLIGHT_HEADERS).send());
  }

  private async allowListedOrigin(request: FastifyRequest, reply: FastifyReply): Promise<void> {
    const { site } = request.query as { site?: unknown };
    const { origin } = request.headers;
    if (typeof site !== 'string' || !PUBLIC_PATHS.test(request.url)) return;
    reply.header('vary', 'origin');
    if (origin === undefined || !isAllowedOrigin(await this.directory.site(site), origin)) return;
    reply.headers({
      'access-control-allow-origin': origin,
      'access-control-expose-headers': 'location, retry-after',
    });
  }
}
