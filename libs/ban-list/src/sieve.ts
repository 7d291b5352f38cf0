import ipaddr from 'ipaddr.js';
import type { Suspect } from './suspect';

export type Banned = Record<'user_id' | 'email' | 'network', string | null>;

/** Whom a few bans name, in memory, so that everyone else passes without a query. */
export class Sieve {
  private readonly users: Set<string>;
  private readonly emails: Set<string>;
  private readonly networks: ReturnType<typeof ipaddr.parseCIDR>[];

  constructor(bans: Banned[]) {
    this.users = new Set(bans.flatMap(({ user_id }) => user_id ?? []));
    this.emails = new Set(bans.flatMap(({ email }) => email ?? []));
    this.networks = bans.flatMap(({ network }) => (network === null ? [] : [ipaddr.parseCIDR(network)]));
  }

  catches({ user_id, email, ip }: Suspect): boolean {
    if (user_id !== null && this.users.has(user_id)) return true;
    if (email !== null && this.emails.has(email)) return true;
    if (ip === null || this.networks.length === 0) return false;
    const address = ipaddr.parse(ip);
    return this.networks.some(([base, bits]) => base.kind() === address.kind() && address.match(base, bits));
  }
}
