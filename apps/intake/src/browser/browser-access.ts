import { Problem } from '@moderato/http';
import { SiteDirectory, type Site } from '@moderato/tenancy';
import { Injectable } from '@nestjs/common';
import { HttpAdapterHost } from '@nestjs/core';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';

const PREFLIGHT_HEADERS = {
  'access-control-allow-methods': 'GET, POST',
  'access-control-allow-headers': 'content-type, idempotency-key, prefer',
  'access-control-max-age': '600',
};

export function requireAllowedOrigin(site: Site, request: FastifyRequest): void {
  if (isAllowed(site, originOf(request))) return;
  const detail =
    "Without the site's key, comments are taken only from an origin in its policy's browser.origins.";
  throw new Problem(403, 'origin_not_allowed', detail);
}

/** A browser sends no `Origin` with a GET to the page's own origin. */
function originOf({ method, headers: { origin, referer = '' } }: FastifyRequest): string | undefined {
  return origin ?? (method === 'GET' && URL.canParse(referer) ? new URL(referer).origin : undefined);
}

function isAllowed(site: Site | undefined, origin: string | undefined): boolean {
  return origin !== undefined && (site?.policy.browser.origins.includes(origin) ?? false);
}

/** CORS by site. A hook, so that a page can also read the errors that come before any controller. */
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

  private async allowListedOrigin({ headers, query }: FastifyRequest, reply: FastifyReply): Promise<void> {
    const { site } = query as { site?: unknown };
    if (typeof site !== 'string') return;
    reply.header('vary', 'origin');
    if (headers.origin === undefined || !isAllowed(await this.directory.site(site), headers.origin)) return;
    reply.headers({
      'access-control-allow-origin': headers.origin,
      'access-control-expose-headers': 'location, retry-after',
    });
  }
}
