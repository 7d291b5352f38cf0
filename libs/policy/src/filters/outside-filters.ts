import { z } from 'zod';
import { everyFilter, httpUrl, secret, timeoutMs } from './every-filter';

/** A name in DNS has 253 characters at most, and a reversed IPv6 address takes 64 of them. */
const MAX_ZONE_LENGTH = 189;

const siteUrl = httpUrl
  .nullable()
  .default(null)
  .describe("The site's URL as the service knows it, if not its own.");

const blocklist = z
  .string()
  .max(400)
  .refine((entry) => isZone(entry.split(':')[0] ?? ''), {
    error: `Expected a DNS zone of at most ${MAX_ZONE_LENGTH} characters, such as bl.example.org or bl.example.org:2:4`,
    abort: true,
  })
  .refine((entry) => entry.split(':').slice(1).every(isListingCode), {
    error: 'Expected each code to be a number up to 255, or an address in 127.0.0.0/8 but not 127.255.255.x',
  })
  .describe('`zone`, or `zone:code:code` to count only those answers. A bare number n means 127.0.0.n.');

function isZone(zone: string): boolean {
  const labels = zone.replace(/\.$/, '').split('.');
  return (
    zone.length <= MAX_ZONE_LENGTH &&
    labels.length > 1 &&
    labels.every((label) => /^\w[\w-]{0,62}$/.test(label))
  );
}

function isListingCode(code: string): boolean {
  const address = code.includes('.') ? code : `127.0.0.${code}`;
  return z.regexes.ipv4.test(address) && address.startsWith('127.') && !address.startsWith('127.255.255.');
}

export const akismetConfig = z.strictObject({
  ...everyFilter('akismet', { isDetector: true }),
  key: secret.nullable().default(null).describe('Without one, the filter reports `disabled`.'),
  base_url: httpUrl.default('https://rest.akismet.com'),
  blog: siteUrl,
  timeout_ms: timeoutMs(1500),
});

export const defensioConfig = z.strictObject({
  ...everyFilter('defensio', { isDetector: true }),
  key: secret.nullable().default(null).describe('Without one, the filter reports `disabled`.'),
  base_url: httpUrl.describe('A server that speaks Defensio 1.2. The original service appears to be closed.'),
  owner_url: siteUrl,
  timeout_ms: timeoutMs(1500),
});

export const dnsblConfig = z.strictObject({
  ...everyFilter('dnsbl'),
  zones: z.array(blocklist).max(10).default([]).describe('With none, the filter reports `disabled`.'),
  action: z.enum(['hold', 'spam', 'reject']).default('hold').describe('What a listing asks for.'),
  timeout_ms: timeoutMs(1000),
});

export const httpConfig = z.strictObject({
  ...everyFilter('http', { isDetector: true }),
  url: httpUrl,
  secret: secret.describe('Signs each request: `whsec_` and base64, or any other text.'),
  feedback: z.boolean().default(false).describe("Whether moderators' rulings are posted to it too."),
  timeout_ms: timeoutMs(1500),
});

export type AkismetConfig = z.infer<typeof akismetConfig>;
export type DefensioConfig = z.infer<typeof defensioConfig>;
export type DnsblConfig = z.infer<typeof dnsblConfig>;
export type HttpConfig = z.infer<typeof httpConfig>;
