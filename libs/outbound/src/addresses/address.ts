import ipaddr from 'ipaddr.js';
import { isIP } from 'node:net';

export type Address = ipaddr.IPv4 | ipaddr.IPv6;
export type Network = [first: Address, prefixLength: number];

const GLOBAL_UNICAST = ipaddr.parseCIDR('2000::/3');
const NAT64 = ipaddr.parseCIDR('64:ff9b::/96');
/** Looks public, but on Azure it is the machine's own host. */
const AZURE_HOST = ipaddr.parseCIDR('168.63.129.16/32');

/** Reads an address in its usual spelling. An IPv4-mapped one becomes the IPv4 address that it stands for. */
export function parseAddress(text: string): Address | undefined {
  return isIP(text) !== 0 && ipaddr.isValid(text) ? ipaddr.process(text) : undefined;
}

export function isWithin(address: Address, network: Network): boolean {
  return address.kind() === network[0].kind() && address.match(network);
}

/** Whether it is an ordinary address of the Internet. Every special-purpose range is not. */
export function isPublic(address: Address): boolean {
  if (address.kind() === 'ipv4') return address.range() === 'unicast' && !isWithin(address, AZURE_HOST);
  // On a network with IPv6 alone, this is how every IPv4 host is reached.
  if (isWithin(address, NAT64)) return isPublic(ipaddr.fromByteArray(address.toByteArray().slice(-4)));
  return address.range() === 'unicast' && isWithin(address, GLOBAL_UNICAST);
}
