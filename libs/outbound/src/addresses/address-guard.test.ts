import { Environment, UserError } from '@moderato/settings';
import fc from 'fast-check';
import { AddressGuard, PRIVATE_ADDRESS } from './address-guard';
import { guardedLookup } from './guarded-lookup';

// Nothing in this file opens a socket.
const guardWith = (allowed?: string) =>
  new AddressGuard(new Environment({ MODERATO_ALLOW_PRIVATE_NETWORKS: allowed }));
const guard = guardWith();

describe('by default', () => {
  it.each(
    Object.entries({
      unspecified: ['0.0.0.0', '0.1.2.3', '::'],
      loopback: ['127.0.0.1', '127.255.255.254', '::1'],
      private: ['10.0.0.1', '172.16.0.0', '172.31.255.255', '192.168.1.1', 'fc00::1', 'fd12::1', 'fec0::1'],
      'link-local': ['169.254.0.1', 'fe80::1', 'fe80::1%eth0'],
      'carrier-grade NAT': ['100.64.0.0', '100.127.255.255'],
      multicast: ['224.0.0.1', '239.255.255.255', 'ff02::1'],
      reserved: [
        '192.0.0.8',
        '198.18.0.1',
        '240.0.0.1',
        '255.255.255.255',
        '168.63.129.16',
        '100::1',
        '4000::1',
      ],
      documentation: ['192.0.2.1', '198.51.100.1', '203.0.113.1', '2001:db8::1', '3fff::1'],
      'IPv4 inside IPv6': [
        '::ffff:10.0.0.1',
        '::ffff:7f00:1',
        '::7f00:1',
        '::ffff:0:a00:1',
        '64:ff9b::a00:1',
      ],
      tunnelled: ['2002:7f00:1::', '2002:b00:1::', '2001::1', '64:ff9b:1::b00:1'],
      unreadable: ['', 'example.org', '011.0.0.1', '11.1'],
    }),
  )('refuses %s addresses', (_kind, addresses) => {
    expect(addresses.filter((address) => guard.allows(address))).toEqual([]);
  });

  it.each([
    '11.0.0.1',
    '172.15.255.255',
    '172.32.0.0',
    '100.128.0.0',
    '2a00::1',
    '::ffff:11.0.0.1',
    '64:ff9b::b00:1',
  ])('allows %s', (address) => expect(guard.allows(address)).toBe(true));

  it('judges an IPv4 address alike however IPv6 wraps it', () => {
    const alike = (ip: string) =>
      [`::ffff:${ip}`, `64:ff9b::${ip}`].every((v6) => guard.allows(v6) === guard.allows(ip));
    fc.assert(fc.property(fc.ipV4(), alike), { seed: 1, numRuns: 500 });
  });

  it.each([
    'http://127.0.0.1:8080/x',
    'http://2130706433',
    'http://0x7f.1',
    'http://0177.0.0.1',
    'http://127.1.',
    'http://%31%32%37.0.0.1',
    'http://①②⑦。0。0。1',
    'http://0',
    'https://[::1]',
    'https://[0:0:0:0:0:ffff:10.0.0.1]',
    'http://LOCALHOST.',
    'http://app.localhost',
  ])('refuses the URL %s', (url) => expect(guard.refusalOf(url)).toBe(PRIVATE_ADDRESS));

  it.each(['https://example.org/x', 'http://localhost.example.org', 'http://11.0.0.1'])(
    'passes the URL %s',
    (url) => expect(guard.refusalOf(url)).toBeUndefined(),
  );

  it.each(['ftp://example.org', 'http://', 'nonsense'])('calls %s no URL', (url) =>
    expect(guard.refusalOf(url)).toMatch(/Expected an http/),
  );
});

describe("the operator's setting", () => {
  it.each([
    ['true', 'http://10.0.0.1', true],
    ['TRUE', 'http://[fd00::1]', true],
    ['false', 'http://10.0.0.1', false],
    ['10.1.0.0/16, fd00::/8', 'http://10.1.2.3', true],
    ['10.1.0.0/16, fd00::/8', 'http://[fd00::5]', true],
    ['10.1.0.0/16', 'http://[::ffff:10.1.2.3]', true],
    ['10.1.0.0/16', 'http://10.2.0.1', false],
    ['::ffff:10.1.0.0/112', 'http://10.1.2.3', true],
    ['127.0.0.1', 'http://localhost', true],
    ['127.0.0.1', 'http://127.0.0.2', false],
    ['127.0.0.1', 'http://[64:ff9b::7f00:1]', false],
  ])('%s lets %s through: %s', (allowed, url, passes) => {
    expect(guardWith(allowed).refusalOf(url) === undefined).toBe(passes);
  });

  it.each([
    'yes',
    'localhost',
    '10',
    '10.0.0.0/33',
    '10.0.0.0/',
    '::/129',
    '::ffff:10.0.0.0/8',
    'true,10.0.0.1',
  ])('cannot be %s', (allowed) => expect(() => guardWith(allowed)).toThrow(UserError));
});

describe("a socket's look-up", () => {
  function lookingUp(...answers: string[][]) {
    const lookup = guardedLookup(guard, async () =>
      answers.shift()!.map((address) => ({ address, family: 4 })),
    );
    return (all = true) =>
      new Promise((done) => lookup('a.example', { all }, (error, found) => done(error?.message ?? found)));
  }

  it('gives only the addresses that are allowed', async () => {
    const find = lookingUp(['10.0.0.1', '11.0.0.1'], ['10.0.0.1', '11.0.0.1']);
    expect(await find()).toEqual([{ address: '11.0.0.1', family: 4 }]);
    expect(await find(false)).toBe('11.0.0.1');
  });

  it('refuses a name that has turned private since it last passed', async () => {
    const find = lookingUp(['11.0.0.1'], ['10.0.0.1']);
    expect([await find(false), await find(false)]).toEqual(['11.0.0.1', `${PRIVATE_ADDRESS}.`]);
  });

  it('is shared by those who ask at once', async () => {
    const find = lookingUp(['11.0.0.1'], ['11.0.0.2']);
    expect(await Promise.all([find(false), find(false)])).toEqual(['11.0.0.1', '11.0.0.1']);
  });
});
