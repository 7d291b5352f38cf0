import { Outbound } from '@moderato/outbound';
import { Environment } from '@moderato/settings';
import { aComment, startBlocklist, type BlocklistStandIn } from '@moderato/testing';
import { aConfig, aContext, byAuthor, failureOf } from '../outside/test-site';
import { dnsblFilter } from './dnsbl.filter';

let dns: BlocklistStandIn;
let outbound: Outbound;

const filterWith = (config = {}) =>
  dnsblFilter(aConfig('dnsbl', { zones: ['bl.test'], timeout_ms: 10_000, ...config }), aContext(outbound));
const check = async (config = {}, ip: string | null = '192.0.2.99') =>
  filterWith(config).check(byAuthor(aComment('Hello'), { ip }));

beforeEach(async () => {
  dns = await startBlocklist({ zone: 'bl.test' });
  outbound = new Outbound(new Environment({ MODERATO_DNS_SERVERS: dns.server }));
});

afterEach(() => Promise.all([outbound.close(), dns.close()]));

it.each([
  ['11.22.33.44', '44.33.22.11.bl.test'],
  ['::ffff:203.0.113.5', '5.113.0.203.bl.test'],
  ['127.0.0.2', '2.0.0.127.bl.test'],
  ['2001:DB8:1:2:3:4:567:89ab', 'b.a.9.8.7.6.5.0.4.0.0.0.3.0.0.0.2.0.0.0.1.0.0.0.8.b.d.0.1.0.0.2.bl.test'],
])('asks about %s as %s', async (ip, name) => {
  await check({}, ip);
  expect(dns.requests).toEqual([name]);
});

it.each([null, '127.0.0.1', '10.1.2.3', '100.64.0.1', '::1', 'fe80::1%eth0', 'junk'])(
  'does not ask about %s',
  async (ip) => {
    expect([(await check({}, ip)).status, dns.requests]).toEqual(['disabled', []]);
  },
);

it('is disabled and not slow without zones', async () => {
  expect([(await check({ zones: [] })).status, filterWith({ zones: [] }).isSlow]).toEqual([
    'disabled',
    undefined,
  ]);
});

it.each([
  ['hold', 0, undefined],
  ['spam', 1, undefined],
  [
    'reject',
    1,
    { code: 'address_blocked', detail: 'Your IP address is on a blocklist that this site uses.' },
  ],
])('asks for %s on a listing', async (action, score, refusal) => {
  dns.list('192.0.2.99');
  const detail = "The author's IP address is listed in bl.test (127.0.0.2).";
  const hits = [{ name: 'address_listed', weight: score, detail, excerpts: [], action, refusal }];
  expect(await check({ action })).toEqual({ status: 'spam', score, hits });
});

it.each([
  [['bl.test'], [], 'ham'],
  [['BL.test.'], ['127.0.0.10'], 'spam'],
  [['bl.test:3:4'], ['127.0.0.2'], 'ham'],
  [['bl.test:3:4'], ['127.0.0.2', '127.0.0.4'], 'spam'],
  [['bl.test:127.0.1.2'], ['127.0.1.2'], 'spam'],
  [['bl.test:3', 'other.test'], ['127.0.0.2'], 'spam'],
  [['zen.spamhaus.test'], ['127.0.0.10', '127.0.0.11'], 'ham'],
  [['zen.spamhaus.test'], ['127.0.0.11', '127.0.0.4'], 'spam'],
  [['zen.spamhaus.test:11'], ['127.0.0.11'], 'spam'],
])('%j answering %j is %s', async (zones, answer, status) => {
  dns.answerWith(answer);
  expect((await check({ zones })).status).toBe(status);
});

it.each([
  [['127.255.255.254'], 'It answered with the error code 127.255.255.254.'],
  [['127.0.0.2', '127.255.255.255'], 'It answered with the error code 127.255.255.255.'],
  [['127.0.1.255'], 'It answered with the error code 127.0.1.255.'],
  [['192.0.2.80'], 'Its answer is outside 127.0.0.0/8.'],
  ['servfail' as const, 'The look-up failed (ESERVFAIL).'],
  ['refused' as const, 'The look-up failed (EREFUSED).'],
])('fails on %j, and does not remember it', async (answer, message) => {
  const zones = ['zen.spamhaus.test'];
  dns.answerWith(answer);
  expect(await failureOf(check({ zones }))).toBe(`zen.spamhaus.test: ${message}`);
  dns.answerWith('nxdomain');
  expect((await check({ zones })).status).toBe('ham');
});

it('fails when the time is up', async () => {
  dns.answerWith('hang');
  expect(await failureOf(check({ timeout_ms: 50 }))).toBe('bl.test: No answer within 50 ms.');
});

it('asks again when a packet is lost', async () => {
  dns.answerWith(() => (dns.requests.length === 1 ? 'hang' : undefined));
  expect((await check({ timeout_ms: 3000 }, '127.0.0.2')).status).toBe('spam');
});

it('remembers listings and their absence across policy versions', async () => {
  const statuses = [];
  for (const ip of ['127.0.0.2', '192.0.2.1', '127.0.0.2', '192.0.2.1'])
    statuses.push((await check({}, ip)).status);
  expect([statuses, dns.requests.length]).toEqual([['spam', 'ham', 'spam', 'ham'], 2]);
});

it('stops asking a broken zone, and still heeds the others', async () => {
  const zones = ['broken.test', 'bl.test'];
  dns.answerWith((name) => (name.endsWith('broken.test') ? ['127.255.255.255'] : undefined));
  for (let count = 0; count < 5; count++) await failureOf(check({ zones }));
  expect(await failureOf(check({ zones }))).toMatch(/^broken.test: Not asked/);
  expect((await check({ zones }, '127.0.0.2')).status).toBe('spam');
});

it.each([
  '',
  'single',
  'a..test',
  'a b.test',
  'https://bl.test',
  `${'a'.repeat(64)}.test`,
  `${'a.'.repeat(93)}test`,
])('refuses to save the zone "%s"', (zone) =>
  expect(() => filterWith({ zones: [zone] })).toThrow('/filters/tested/zones/0: Expected a DNS zone'),
);

it.each(['', '256', '02', 'x', '10.0.0.2', '127.255.255.254'])('refuses to save the code "%s"', (code) =>
  expect(() => filterWith({ zones: [`bl.test:2:${code}`] })).toThrow(
    '/filters/tested/zones/0: Expected each code',
  ),
);
