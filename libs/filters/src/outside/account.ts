import { NotDelivered, type FilterContext } from '../chain/filter';
import { openSecret } from './calls';

/** Akismet and Defensio require an address. This one is nobody's, so nobody's reputation is touched. */
export const UNKNOWN_IP = '127.0.0.1';

/** Who we are to a service: the key in plain text, and the URL of the site. */
export interface Account {
  key: string;
  siteUrl: string;
}

export function openAccount(
  context: FilterContext,
  sealedKey: string,
  configuredUrl: string | null,
): Account {
  const siteUrl = configuredUrl ?? context.site.url;
  if (siteUrl === null)
    throw new NotDelivered("It needs the site's URL, and neither the site nor the filter has one.");
  return { key: openSecret(context, sealedKey), siteUrl };
}

/** A service's name for a check, if it is a plain token and not the key echoed back. */
export function safeReference(value: unknown, { key }: Account): string | undefined {
  if (typeof value !== 'string' || !/^[\w.-]{1,128}$/.test(value)) return undefined;
  return value.toLowerCase().includes(key.toLowerCase()) ? undefined : value;
}
