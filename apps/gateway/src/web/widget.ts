import { Problem } from '@moderato/http';
import type { FastifyInstance } from 'fastify';
import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { webFolder } from './web-folder';

const HEADERS = {
  'content-type': 'text/javascript; charset=utf-8',
  // Pages name it without a version, so an upgrade has to reach them soon.
  'cache-control': 'public, max-age=300, stale-while-revalidate=86400',
  vary: 'accept-encoding',
  // For pages that check its integrity, and for those that isolate themselves.
  'access-control-allow-origin': '*',
  'cross-origin-resource-policy': 'cross-origin',
};

export function addWidget(gateway: FastifyInstance): void {
  let script: Awaited<ReturnType<typeof readScript>> | undefined;
  gateway.get('/widget.js', async ({ headers }, reply) => {
    const { plain, gzipped, etag } = (script ??= await readScript());
    reply.headers({ ...HEADERS, etag });
    if (headers['if-none-match']?.includes(etag)) return reply.status(304).send();
    const takesGzip = /\bgzip\b(?!\s*;\s*q=0(?![.\d]*[1-9]))/.test(headers['accept-encoding'] ?? '');
    return takesGzip ? reply.header('content-encoding', 'gzip').send(gzipped) : reply.send(plain);
  });
}

async function readScript(): Promise<{ plain: Buffer; gzipped: Buffer; etag: string }> {
  const plain = await readFile(join(webFolder(), 'widget.js')).catch(() => {
    throw new Problem(404, 'not_found', 'The widget is not built: run `npm run build`.');
  });
  const etag = `W/"${createHash('sha256').update(plain).digest('base64url')}"`;
  return { plain, gzipped: gzipSync(plain, { level: 9 }), etag };
}
