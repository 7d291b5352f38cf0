import { UserError, type Environment } from '@moderato/settings';
import { isIP } from 'node:net';
import { isPublic, isWithin, parseAddress, type Network } from './address';

const SETTING = 'MODERATO_ALLOW_PRIVATE_NETWORKS';
const EVERY_NETWORK = ['0.0.0.0/0', '::/0'];
const LOOPBACK = ['127.0.0.1', '::1'];

export const PRIVATE_ADDRESS = `The address is in a private or reserved network, which the operator has not allowed in ${SETTING}`;

/** Says which addresses a site may have us connect to: public ones, and those that the operator allows. */
export class AddressGuard {
  private readonly allowed: Network[];

  constructor(environment: Environment) {
    const word = environment.text(SETTING)?.toLowerCase();
    const entries = word === 'true' ? EVERY_NETWORK : word === 'false' ? [] : environment.list(SETTING);
    this.allowed = entries.map(parseNetwork);
  }

  allows(text: string): boolean {
    const address = parseAddress(text);
    if (!address) return false;
    return isPublic(address) || this.allowed.some((network) => isWithin(address, network));
  }

  /** What can be told without a look-up. A name that passes is checked again on every connection. */
  refusalOf(url: string): string | undefined {
    if (!/^https?:/i.test(url) || !URL.canParse(url)) return 'Expected an http or https URL';
    const parsed = new URL(url);
    const literal = literalAddressOf(parsed);
    const known = literal ? [literal] : /(^|\.)localhost\.?$/.test(parsed.hostname) ? LOOPBACK : undefined;
    return !known || known.some((address) => this.allows(address)) ? undefined : PRIVATE_ADDRESS;
  }
}

/** The URL parser has already turned spellings such as 0x7f.1 and 2130706433 into the usual one. */
export function literalAddressOf({ hostname }: URL): string | undefined {
  const host = hostname.startsWith('[') ? hostname.slice(1, -1) : hostname;
  return isIP(host) === 0 ? undefined : host;
}

function parseNetwork(entry: string): Network {
  const [, host = '', prefix] = /^([^/]+)(?:\/(\d{1,3}))?$/.exec(entry) ?? [];
  const address = parseAddress(host);
  const bits = isIP(host) === 4 ? 32 : 128;
  const hostBits = bits - Number(prefix ?? bits);
  const prefixLength = (address?.kind() === 'ipv4' ? 32 : 128) - hostBits;
  if (address && hostBits >= 0 && prefixLength >= 0) return [address, prefixLength];
  throw new UserError(
    `${SETTING} must be true, false, or addresses and ranges such as 10.1.0.0/16 with commas between, not "${entry}".`,
  );
}
