import { UserError, type Environment } from '@moderato/settings';
import { isIP, isIPv4, isIPv6 } from 'node:net';

const SETTING = 'MODERATO_DNS_SERVERS';

/** The operator's name servers. With none, the system's are used. */
export function dnsServers(environment: Environment): string[] {
  const servers = environment.list(SETTING);
  const bad = servers.find((server) => !isServer(server));
  if (bad === undefined) return servers;
  throw new UserError(
    `${SETTING} must be IP addresses such as 10.0.0.2, 10.0.0.2:5353 or [fd00::2]:53 with commas between, not "${bad}".`,
  );
}

function isServer(text: string): boolean {
  if (text.includes('%')) return false;
  if (isIP(text) !== 0) return true;
  const [, v6 = '', v4 = '', port] = /^(?:\[(.+)\]|([^:]+)):(\d{1,5})$/.exec(text) ?? [];
  return (isIPv6(v6) || isIPv4(v4)) && Number(port) >= 1 && Number(port) <= 65_535;
}
