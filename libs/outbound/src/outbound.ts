import type { Environment } from '@moderato/settings';
import { LRUCache } from 'lru-cache';
import { AddressGuard } from './addresses/address-guard';
import { CircuitBreaker } from './circuits/circuit-breaker';
import { Deadlines } from './deadlines';
import { DnsCache } from './dns/dns-cache';
import { DnsClient } from './dns/dns-client';
import { dnsServers } from './dns/dns-servers';
import { HttpClient } from './http/http-client';

const MAX_CIRCUITS = 10_000;

/** A process's way out to what sites name. It outlives their policy versions, and so does what it has learnt. */
export class Outbound {
  readonly http: HttpClient;
  readonly dns: DnsClient;
  readonly dnsCache = new DnsCache();
  private readonly guard: AddressGuard;
  private readonly deadlines = new Deadlines();
  private readonly circuits = new LRUCache<string, CircuitBreaker>({ max: MAX_CIRCUITS });

  constructor(environment: Environment) {
    this.guard = new AddressGuard(environment);
    this.http = new HttpClient(this.guard, this.deadlines);
    this.dns = new DnsClient(dnsServers(environment), this.deadlines);
  }

  /** Why this URL will never be called, if that is plain without a look-up. */
  refusalOf(url: string): string | undefined {
    return this.guard.refusalOf(url);
  }

  circuitOf(site: string, endpoint: string): CircuitBreaker {
    const key = `${site} ${endpoint}`;
    const circuit = this.circuits.get(key) ?? new CircuitBreaker();
    this.circuits.set(key, circuit);
    return circuit;
  }

  /** Calls under way fail at once. */
  close(): Promise<void> {
    this.deadlines.close();
    this.http.close();
    return Promise.resolve();
  }
}
