import { Environment } from '@moderato/settings';
import { damagedText, fuzz } from '@moderato/testing/fuzz';
import { isIP } from 'node:net';
import { TrustedProxies } from './trusted-proxies';

const trusting = (list) => new TrustedProxies(new Environment({ MODERATO_TRUSTED_PROXIES: list }));

it.each([
  ['', '192.0.2.1', '198.51.100.1', '192.0.2.1'],
  ['192.0.2.9', '192.0.2.1', '198.51.100.1', '192.0.2.1'],
  ['192.0.2.1', '192.0.2.1', undefined, '192.0.2.1'],
  ['192.0.2.1', '::ffff:192.0.2.1', '198.51.100.1', '198.51.100.1'],
  ['192.0.2.0/24', '192.0.2.1', '203.0.113.5, 198.51.100.1, 192.0.2.2', '198.51.100.1'],
  ['192.0.2.1', '192.0.2.1', '198.51.100.1, unknown', '192.0.2.1'],
  ['192.0.2.1', '192.0.2.1', '198.51.100.1:5555', '198.51.100.1'],
  ['::1, 192.0.2.1', '::1', '[2001:DB8:0::1]:443', '2001:db8::1'],
])(
  'trusting %j, from %s with X-Forwarded-For %j, the client is %s',
  (list, remoteAddress, header, client) => {
    expect(
      trusting(list).clientAddress({ socket: { remoteAddress }, headers: { 'x-forwarded-for': header } }),
    ).toBe(client);
  },
);

it.each(['proxy.example', '192.0.2.0/33', '192.0.2'])('refuses the setting %s', (list) => {
  expect(() => trusting(list)).toThrow(/MODERATO_TRUSTED_PROXIES/);
});

it('finds an address behind any damaged X-Forwarded-For', () => {
  const proxies = trusting('192.0.2.0/24');
  return fuzz(
    damagedText('198.51.100.1:5555, 192.0.2.2', '[2001:db8::1%eth0]:443', '::ffff:192.0.2.3'),
    (header) => {
      const request = { socket: { remoteAddress: '192.0.2.1' }, headers: { 'x-forwarded-for': header } };
      expect(isIP(proxies.clientAddress(request))).not.toBe(0);
    },
  );
});
