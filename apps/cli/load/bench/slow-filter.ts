import { pause } from '@moderato/concurrency';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';

export const ALLOWING_LOOPBACK = { MODERATO_ALLOW_PRIVATE_NETWORKS: '127.0.0.1' };

/** Runs the work with a policy whose Akismet, on the loopback address, calls everything ham after a while. */
export async function withSlowAkismet<Result>(
  delayMs: number,
  work: (policy: object) => Promise<Result>,
): Promise<Result> {
  const server = createServer((request, response) => {
    request.resume();
    void pause(delayMs).then(() => response.end('false'));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const base_url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  try {
    return await work({ filters: { akismet: { key: 'a1b2c3d4e5f6', base_url } } });
  } finally {
    server.close().closeAllConnections();
  }
}
