export const MAX_HOST_LENGTH = 253;

const DOMAIN = /^(?:\*?\.)?([^\s/\\:@?#]+|\[[\da-f:.]+\])$/i;
const CANONICAL = /^(?:[\w-]+(?:\.[\w-]+)*|\[.+\])$/;

/** A host as a browser would look it up: lower case, punycode, an IP address in its usual form. */
export function canonicalHost(host: string): string | undefined {
  // Percent-encoding takes up to nine characters for one. Punycode takes quadratic time.
  const url = `http://${host.slice(-9 * MAX_HOST_LENGTH)}`;
  try {
    return new URL(url).hostname.replace(/\.$/, '');
  } catch {
    return undefined;
  }
}

/** The host that a domain list's entry means, if it is one. A leading `*.` or `.` changes nothing. */
export function listedDomain(entry: string): string | undefined {
  const host = canonicalHost(DOMAIN.exec(entry)?.[1] ?? '');
  return host !== undefined && CANONICAL.test(host) ? host : undefined;
}
