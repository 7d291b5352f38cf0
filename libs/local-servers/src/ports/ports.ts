import { randomInt } from 'node:crypto';
import { type AddressInfo, createServer } from 'node:net';
import { messageOf, UserError } from '@moderato/settings';
import { codeOf } from '../error-code';

export const LOOPBACK = '127.0.0.1';

const REMEMBERED_PORTS = 100;
/** Below those that systems give to outgoing connections, one of which could take the port before its server does. */
const UNCONTESTED = { from: 20_000, to: 32_768 };
const MAX_TRIES = 100;
// A port stays free until its server is up, and could be picked again meanwhile.
let recentPorts: number[] = [];

/** A loopback port that nothing listens on. */
export async function freePort(): Promise<number> {
  for (let tries = 0; tries < MAX_TRIES; tries++) {
    const port = randomInt(UNCONTESTED.from, UNCONTESTED.to);
    if (recentPorts.includes(port)) continue;
    recentPorts = [port, ...recentPorts].slice(0, REMEMBERED_PORTS);
    if (await listenBriefly(LOOPBACK, port).catch(() => undefined)) return port;
  }
  return listenBriefly(LOOPBACK, 0);
}

export async function assertPortFree(host: string, port: number): Promise<void> {
  try {
    await listenBriefly(host, port);
  } catch (error) {
    throw new UserError(explain(error, host, port));
  }
}

/** The wanted loopback port once it is known to be free, or else any free one. */
export async function choosePort(wanted: number | undefined): Promise<number> {
  if (wanted === undefined || wanted === 0) return freePort();
  await assertPortFree(LOOPBACK, wanted);
  return wanted;
}

function listenBriefly(host: string, port: number): Promise<number> {
  return new Promise((resolve, reject) => {
    const server = createServer((socket) => socket.destroy());
    server.once('error', reject).listen({ host, port }, () => {
      const bound = (server.address() as AddressInfo).port;
      server.close(() => resolve(bound));
    });
  });
}

function explain(error: unknown, host: string, port: number): string {
  switch (codeOf(error)) {
    case 'EADDRINUSE':
      return `Port ${port} on ${host} is already in use. Stop what is using it, or choose another port.`;
    case 'EACCES':
      return `No permission to listen on port ${port}. Choose a port from 1024 up.`;
    case 'ERR_SOCKET_BAD_PORT':
      return `${port} is not a port. Choose a whole number from 1 to 65535.`;
    case 'EADDRNOTAVAIL':
    case 'ENOTFOUND':
    case 'EAI_AGAIN':
      return `Cannot listen on ${host}: it is not a name or address of this machine.`;
    default:
      return `Cannot listen on port ${port} of ${host}: ${messageOf(error)}`;
  }
}
