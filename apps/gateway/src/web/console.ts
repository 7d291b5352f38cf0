import { fastifyStatic } from '@fastify/static';
import { Problem } from '@moderato/http';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { randomBytes } from 'node:crypto';
import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { ASSETS_PATH, consolePage, contentSecurityPolicy } from './console-page';
import { webFolder } from './web-folder';

const folder = join(webFolder(), 'console');

export async function addConsole(gateway: FastifyInstance): Promise<void> {
  gateway.get('/', (_request, reply) => sendConsole(reply));
  // Each file is named by its content, so none ever changes.
  await gateway.register(fastifyStatic, {
    root: folder,
    prefix: ASSETS_PATH,
    decorateReply: false,
    index: false,
    preCompressed: true,
    immutable: true,
    maxAge: '1y',
  });
}

/** The console has its own routes, so a browser that asks for any page outside the API gets it. */
export function asksForPage({ method, url, headers }: FastifyRequest): boolean {
  const isOurs = /^\/api(\/|\?|$)/.test(url) || url.startsWith(ASSETS_PATH);
  return (method === 'GET' || method === 'HEAD') && !isOurs && !!headers.accept?.includes('text/html');
}

export async function sendConsole(reply: FastifyReply): Promise<FastifyReply> {
  const files = await readdir(folder).catch(() => []);
  const [script, styles] = [/^console-\w+\.js$/, /^console-\w+\.css$/].map((name) =>
    files.find((file) => name.test(file)),
  );
  if (!script || !styles)
    throw new Problem(404, 'not_found', 'The console is not built: run `npm run build`.');
  const nonce = randomBytes(16).toString('base64');
  return reply
    .type('text/html; charset=utf-8')
    .headers({
      'content-security-policy': contentSecurityPolicy(nonce),
      'cache-control': 'no-store',
      // Its addresses hold searches, and its links lead to spammers.
      'referrer-policy': 'same-origin',
      'cross-origin-opener-policy': 'same-origin',
    })
    .send(consolePage({ script, styles, nonce }));
}
