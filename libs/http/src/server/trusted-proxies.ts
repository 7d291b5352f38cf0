import { UserError, type Environment } from '@moderato/settings';
import ipaddr from 'ipaddr.js';
import type { IncomingMessage } from 'node:http';
import { isIP, isIPv4 } from 'node:net';

type Range = ReturnType<typeof ipaddr.parseCIDR>;

/** One spelling for each address, with IPv4 unwrapped from IPv6; `undefined` if it is none. */
export function normalizeAddress(text: string): string | undefined {
  // Node takes no other spelling of IPv4 for one.
  if (isIPv4(text)) return text;
  const [address = ''] = text.split('%');
  return isIP(address) && ipaddr.isValid(address) ? ipaddr.process(address).toString() : undefined;
}

/** The proxies whose `X-Forwarded-For` counts. Anyone else can write anything into it. */
export class TrustedProxies {
  private readonly ranges: Range[];

  constructor(environment: Environment) {
    this.ranges = environment.list('MODERATO_TRUSTED_PROXIES').map(parseRange);
  }

  /** Walks back from our own peer, and stops at the first hop that is not a proxy of ours. */
  clientAddress({ socket, headers }: Pick<IncomingMessage, 'socket' | 'headers'>): string | undefined {
    const hops = String(headers['x-forwarded-for'] ?? '').split(',');
    let address = normalizeAddress(socket.remoteAddress ?? '');
    while (address !== undefined && this.isTrusted(address)) {
      const previous = normalizeAddress(withoutPort(hops.pop()?.trim() ?? ''));
      if (previous === undefined) break;
      address = previous;
    }
    return address;
  }

  private isTrusted(address: string): boolean {
    const parsed = ipaddr.parse(address);
    return this.ranges.some(([base, bits]) => base.kind() === parsed.kind() && parsed.match(base, bits));
  }
}

function parseRange(text: string): Range {
  const [written = '', bits] = text.split('/');
  const address = normalizeAddress(written) ?? '';
  const range = `${address}/${bits ?? (address.includes(':') ? 128 : 32)}`;
  if (ipaddr.isValidCIDR(range)) return ipaddr.parseCIDR(range);
  throw new UserError(`MODERATO_TRUSTED_PROXIES must list addresses or CIDR ranges, not "${text}".`);
}

function withoutPort(hop: string): string {
  const match = /^\[(.+)\](?::\d+)?$|^([\d.]+):\d+$/.exec(hop);
  return match?.[1] ?? match?.[2] ?? hop;
}
