import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { questionIn, RESPONSE_CODES, responseTo } from './dns-message';

/** A records, or a way to have none. */
type Reply = string[] | 'nxdomain' | 'servfail' | 'refused' | 'hang';
type Script = Reply | undefined | ((name: string) => Reply | undefined);

export interface BlocklistStandIn {
  /** For MODERATO_DNS_SERVERS. */
  server: string;
  /** A zone to put in a policy. It answers for any other too. */
  zone: string;
  /** The names that it was asked about, oldest first. */
  requests: string[];
  /** Lists an IPv4 address in `zone`. */
  list(ip: string, codes?: string[]): void;
  /** Sets how it answers from now on. `undefined` is by its list again. */
  answerWith(script: Script): void;
  close(): Promise<void>;
}

/** A DNS blocklist (RFC 5782) on loopback. It forwards nothing. At first it lists only 127.0.0.2. */
export async function startBlocklist({
  zone = 'bl.example.test',
  ttlSeconds = 300,
} = {}): Promise<BlocklistStandIn> {
  const requests: string[] = [];
  const listed = new Map<string, string[]>();
  let script: Script;
  const list = (ip: string, codes = ['127.0.0.2']) => {
    listed.set(`${ip.split('.').reverse().join('.')}.${zone}`, codes);
  };
  list('127.0.0.2');

  const socket = createSocket('udp4', (query, { port, address }) => {
    const { name } = questionIn(query);
    requests.push(name);
    const reply = (typeof script === 'function' ? script(name) : script) ?? listed.get(name) ?? 'nxdomain';
    if (reply === 'hang') return;
    const response = Array.isArray(reply)
      ? responseTo(query, RESPONSE_CODES.found, reply, ttlSeconds)
      : responseTo(query, RESPONSE_CODES[reply]);
    socket.send(response, port, address);
  });
  await once(socket.bind(0, '127.0.0.1'), 'listening');

  return {
    server: `127.0.0.1:${socket.address().port}`,
    zone,
    requests,
    list,
    answerWith: (next) => (script = next),
    close: () => new Promise((resolve) => socket.close(resolve)),
  };
}
