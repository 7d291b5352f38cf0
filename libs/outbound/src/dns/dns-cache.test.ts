import { DnsCache, MAX_NAMES } from './dns-cache';

let now: number;
let queries: number;
let cache: DnsCache;

const ask = ({ site = 'blog', name = 'a.test', ttlSeconds = 10 } = {}) =>
  cache.addressesOf(site, name, async () => ({ addresses: [`query ${++queries}`], ttlSeconds }));

beforeEach(() => {
  [now, queries] = [0, 0];
  cache = new DnsCache(() => now);
});

it.each([
  [10, 9_999, 1],
  [10, 10_000, 2],
  [0, 0, 2],
  [86_400, 3_600_000, 2],
])('with a TTL of %i s, asking again after %i ms gives query %i', async (ttlSeconds, later, query) => {
  await ask({ ttlSeconds });
  now = later;
  expect(await ask()).toEqual([`query ${query}`]);
});

it('shares a query within a site, and never between sites', async () => {
  expect((await Promise.all([ask(), ask(), ask({ site: 'shop' })])).flat()).toEqual([
    'query 1',
    'query 1',
    'query 2',
  ]);
});

it('keeps no failure', async () => {
  await expect(cache.addressesOf('blog', 'a.test', () => Promise.reject(new Error('down')))).rejects.toThrow(
    'down',
  );
  expect(await ask()).toEqual(['query 1']);
});

it('forgets the oldest name when it is full', async () => {
  for (let at = 0; at <= MAX_NAMES; at++) await ask({ name: `${at}.test` });
  expect(await ask({ name: '1.test' })).toEqual(['query 2']);
  expect(await ask({ name: '0.test' })).toEqual([`query ${MAX_NAMES + 2}`]);
});
