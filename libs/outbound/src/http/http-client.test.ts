import { Environment } from '@moderato/settings';
import { eventually } from '@moderato/testing';
import { once } from 'node:events';
import { createServer, type RequestListener, type Server } from 'node:http';
import type { AddressInfo, Socket } from 'node:net';
import { Outbound } from '../outbound';
import type { HttpRequest } from './exchange';

let server: Server;
let port: number;
let sockets: Socket[];
let paths: string[];
let answer: RequestListener;
let outbound: Outbound;

const allowing = (networks?: string) =>
  new Outbound(new Environment({ MODERATO_ALLOW_PRIVATE_NETWORKS: networks }));

function post({ origin = 'http://127.0.0.1', ...changes }: Partial<HttpRequest> & { origin?: string } = {}) {
  const url = new URL(`${origin}:${port}/the-key`);
  const request = {
    url,
    headers: {},
    body: 'hello',
    timeoutMs: 10_000,
    maxAnswerBytes: 100,
    isRepeatable: true,
  };
  return outbound.http.post({ ...request, ...changes });
}

beforeEach(async () => {
  [sockets, paths] = [[], []];
  answer = (_request, response) => response.end('fine');
  server = createServer((request, response) => {
    paths.push(request.url!);
    answer(request.resume(), response);
  }).on('connection', (socket) => sockets.push(socket));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  port = (server.address() as AddressInfo).port;
  outbound = allowing('127.0.0.1');
});

afterEach(async () => {
  await outbound.close();
  server.close().closeAllConnections();
});

describe.each(['127.0.0.1', 'localhost', '2130706433', '[::ffff:127.0.0.1]'])(
  'our own server as %s',
  (host) => {
    it('is not even connected to by default', async () => {
      outbound = allowing();
      const refusal = { message: expect.stringContaining('private or reserved'), mayHaveArrived: false };
      await expect(post({ origin: `http://${host}` })).rejects.toMatchObject(refusal);
      await expect(post({ origin: `https://${host}`, isRepeatable: false })).rejects.toMatchObject(refusal);
      expect(sockets).toEqual([]);
    });
  },
);

it.each(['127.0.0.1', 'localhost'])('reaches %s once the operator allows it', async (host) => {
  expect(await post({ origin: `http://${host}` })).toMatchObject({ status: 200, text: 'fine' });
});

it('follows no redirect', async () => {
  answer = (_request, response) => response.writeHead(307, { location: '/elsewhere' }).end();
  expect((await post()).status).toBe(307);
  expect(paths).toEqual(['/the-key']);
});

it('gives up on an answer that drips for ever, and hangs up', async () => {
  answer = (_request, response) => {
    const drip = setInterval(() => response.write('.'), 20);
    response.on('close', () => clearInterval(drip));
  };
  await expect(post({ timeoutMs: 300 })).rejects.toThrow('No answer within 300 ms.');
  await eventually(() => expect(sockets.map((socket) => socket.destroyed)).toEqual([true]));
});

it('takes an answer up to the limit, and no longer', async () => {
  expect((await post({ maxAnswerBytes: 4 })).text).toBe('fine');
  await expect(post({ maxAnswerBytes: 3 })).rejects.toThrow('longer than 3 bytes');
});

it('does not take half an answer for the whole', async () => {
  answer = (_request, response) =>
    response.writeHead(200, { 'content-length': 9 }).write('false', () => response.destroy());
  await expect(post()).rejects.toMatchObject({
    message: 'The connection failed (ECONNRESET).',
    mayHaveArrived: true,
  });
});

it('knows that nothing was sent when the TLS handshake fails', async () => {
  await expect(post({ origin: 'https://127.0.0.1' })).rejects.toMatchObject({ mayHaveArrived: false });
});

it('knows that nothing was sent when the server has stopped', async () => {
  await once(server.close(), 'close');
  await expect(post()).rejects.toMatchObject({
    message: 'The connection failed (ECONNREFUSED).',
    mayHaveArrived: false,
  });
});

describe('when the server drops the second request', () => {
  beforeEach(async () => {
    answer = (_request, response) => (paths.length === 2 ? response.destroy() : response.end('fine'));
    await post();
  });

  it('repeats on a new connection what went over a kept one', async () => {
    expect((await post()).text).toBe('fine');
    expect([paths.length, sockets.length]).toEqual([3, 2]);
  });

  it('never repeats what must arrive only once', async () => {
    await expect(post({ isRepeatable: false })).rejects.toMatchObject({ mayHaveArrived: true });
    expect(paths).toHaveLength(2);
  });
});

it('ends the calls under way when it closes, and starts no more', async () => {
  answer = () => void outbound.close();
  await expect(post()).rejects.toMatchObject({ message: 'Moderato is stopping.', mayHaveArrived: true });
  await expect(post()).rejects.toMatchObject({ message: 'Moderato is stopping.', mayHaveArrived: false });
});
