import { normalizeAddress } from '@moderato/http';
import ipaddr from 'ipaddr.js';

/** Prefix lengths. One IPv6 subscriber has a whole /64 to pick addresses from, and a provider about a /32. */
export const PREFIXES = { ipv4: { widest: 8, one: 32 }, ipv6: { widest: 32, one: 64 } };
const IPV4_MAPPING_BITS = 96;

/** An address or a range, in the one CIDR spelling that bans have; `undefined` if it is neither, or too wide. */
export function networkOf(text: string): string | undefined {
  const [, written = '', digits] = /^([^/]+)(?:\/(\d{1,3}))?$/.exec(text.trim()) ?? [];
  const address = normalizeAddress(written);
  if (address === undefined) return undefined;

  const size = written.includes(':') ? 128 : 32;
  const given = digits === undefined ? size : Number(digits);
  const kind = address.includes(':') ? 'ipv6' : 'ipv4';
  const isMapped = kind === 'ipv4' && size === 128;
  const bits = Math.min(isMapped ? given - IPV4_MAPPING_BITS : given, PREFIXES[kind].one);
  if (given > size || bits < PREFIXES[kind].widest) return undefined;

  const family = kind === 'ipv6' ? ipaddr.IPv6 : ipaddr.IPv4;
  return `${family.networkAddressFromCIDR(`${address}/${bits}`).toString()}/${bits}`;
}
