import ipaddr from 'ipaddr.js';

/** What a rate limit counts: one IPv6 subscriber has a whole /64 to pick addresses from. */
export function networkOf(ip: string): string {
  return ip.includes(':') ? ipaddr.IPv6.parse(ip).parts.slice(0, 4).join(':') : ip;
}
