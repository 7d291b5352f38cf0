import { Resolver } from 'node:dns/promises';
import type { Deadlines } from '../deadlines';
import { codeOf, OutboundError } from '../outbound-error';

/** Node does not tell how long a zone lets "no such name" be kept. */
const NEGATIVE_TTL_SECONDS = 60;
const NOTHING_THERE = ['ENOTFOUND', 'ENODATA'];

export interface DnsAnswer {
  addresses: string[];
  ttlSeconds: number;
}

export class DnsClient {
  constructor(
    private readonly servers: string[],
    private readonly deadlines: Deadlines,
  ) {}

  /** A name's A records, of which there may be none. Throws an `OutboundError` if it cannot tell. */
  resolve(name: string, timeoutMs: number): Promise<DnsAnswer> {
    return this.deadlines.run(timeoutMs, async (signal) => {
      // A resolver for each query, since `cancel` ends all of a resolver's. The time allows a second try.
      const resolver = new Resolver({ timeout: Math.ceil(timeoutMs / 3), tries: 4 });
      if (this.servers.length > 0) resolver.setServers(this.servers);
      signal.addEventListener('abort', () => resolver.cancel());
      try {
        const records = await resolver.resolve4(name, { ttl: true });
        return {
          addresses: records.map(({ address }) => address),
          ttlSeconds: Math.min(...records.map(({ ttl }) => ttl)),
        };
      } catch (error) {
        const code = codeOf(error);
        if (NOTHING_THERE.includes(code)) return { addresses: [], ttlSeconds: NEGATIVE_TTL_SECONDS };
        const message = signal.aborted ? String(signal.reason) : `The look-up failed (${code}).`;
        throw new OutboundError(message, { mayHaveArrived: true });
      }
    });
  }
}
