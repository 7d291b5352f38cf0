import { isPublic, parseAddress, type Address } from '@moderato/outbound';

/** The address that every list must have, and the ranges for examples: they let a site try its lists. */
const FOR_TESTS = [/^127\.0\.0\.2$/, /^(192\.0\.2|198\.51\.100|203\.0\.113)\./, /^2001:db8:/];

/** The address as lists are asked about it (RFC 5782), or `undefined` if no list could know it. */
export function reversedAddress(ip: string | null): string | undefined {
  const address = ip === null ? undefined : parseAddress(ip);
  if (!address || !canBeListed(address)) return undefined;
  const bytes = address.toByteArray();
  const parts = address.kind() === 'ipv4' ? bytes : bytes.flatMap((byte) => [byte >> 4, byte & 15]);
  const radix = address.kind() === 'ipv4' ? 10 : 16;
  return parts
    .map((part) => part.toString(radix))
    .reverse()
    .join('.');
}

function canBeListed(address: Address): boolean {
  return isPublic(address) || FOR_TESTS.some((pattern) => pattern.test(address.toString()));
}
