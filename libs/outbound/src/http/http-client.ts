import http from 'node:http';
import https from 'node:https';
import type { LookupFunction } from 'node:net';
import { literalAddressOf, PRIVATE_ADDRESS, type AddressGuard } from '../addresses/address-guard';
import { guardedLookup } from '../addresses/guarded-lookup';
import type { Deadlines } from '../deadlines';
import { OutboundError } from '../outbound-error';
import { exchange, StaleConnection, type HttpAnswer, type HttpRequest } from './exchange';

/** Idle for less than the 5 s after which many servers hang up. Sockets are not capped, so no site queues. */
const POOL = { keepAlive: true, timeout: 4000, maxFreeSockets: 32 };

/** Posts to addresses that sites supply, if the guard allows them. */
export class HttpClient {
  private readonly pools = { plain: new http.Agent(POOL), secure: new https.Agent(POOL) };
  private readonly lookup: LookupFunction;

  constructor(
    private readonly guard: AddressGuard,
    private readonly deadlines: Deadlines,
  ) {
    this.lookup = guardedLookup(guard);
  }

  /** Gives the answer whatever its status, or throws an `OutboundError`. */
  async post(request: HttpRequest): Promise<HttpAnswer> {
    // Node connects to a literal address without calling `lookup`.
    const literal = literalAddressOf(request.url);
    if (literal && !this.guard.allows(literal)) {
      throw new OutboundError(`${PRIVATE_ADDRESS}.`, { mayHaveArrived: false });
    }
    return this.deadlines.run(request.timeoutMs, async (signal) => {
      const over = (agent: http.Agent | false) => exchange(request, { agent, lookup: this.lookup, signal });
      // Only a new connection can show that a request never left.
      if (!request.isRepeatable) return over(false);
      try {
        return await over(request.url.protocol === 'https:' ? this.pools.secure : this.pools.plain);
      } catch (error) {
        if (error instanceof StaleConnection && !signal.aborted) return over(false);
        throw error;
      }
    });
  }

  close(): void {
    this.pools.plain.destroy();
    this.pools.secure.destroy();
  }
}
