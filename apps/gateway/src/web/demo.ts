import { notFound, unavailable } from '@moderato/http';
import type { FastifyInstance } from 'fastify';
import { createHash } from 'node:crypto';
import type { Upstreams } from '../upstreams/upstream';
import { demoPage } from './demo-page';
import { DEMO_STYLE } from './demo-style';

/** Anyone may ask this, and it fails only if there is no such site. */
const PROBE = '/api/v1/comments/counts?site=demo&target_type=article&target_id=1';

const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "connect-src 'self'",
  "img-src 'self' data:",
  `style-src 'sha256-${createHash('sha256').update(DEMO_STYLE).digest('base64')}'`,
  "require-trusted-types-for 'script'",
  "form-action 'none'",
  "base-uri 'none'",
  "frame-ancestors 'none'",
].join('; ');

/** A sample article with the widget, wherever there is a demo site. */
export function addDemo(gateway: FastifyInstance, upstreams: Upstreams): void {
  gateway.get<{ Querystring: { lang?: unknown } }>('/demo', async ({ query }, reply) => {
    const statuses = (await upstreams.intake.ask(PROBE)).map(({ status }) => status);
    if (!statuses.includes(200)) {
      throw statuses.includes(404) ? notFound('demo site') : unavailable('The intake service');
    }
    return reply
      .type('text/html; charset=utf-8')
      .headers({ 'content-security-policy': CONTENT_SECURITY_POLICY, 'cache-control': 'no-cache' })
      .send(demoPage(query.lang === 'cs' ? 'cs' : 'en'));
  });
}
