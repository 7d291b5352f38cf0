import { damagedText, fuzz } from '@moderato/testing/fuzz';
import { networkOf } from './network';

it.each([
  ['192.0.2.7', '192.0.2.7/32'],
  [' 192.0.2.7/24 ', '192.0.2.0/24'],
  ['10.1.2.3/8', '10.0.0.0/8'],
  ['::ffff:192.0.2.7', '192.0.2.7/32'],
  ['::ffff:c000:207/120', '192.0.2.0/24'],
  ['2001:DB8:0:1:2:3:4:5', '2001:db8:0:1::/64'],
  ['2001:db8:0:1::5/128', '2001:db8:0:1::/64'],
  ['2001:db8:7:1::/48', '2001:db8:7::/48'],
  ['fe80::1%eth0', 'fe80::/64'],
])('reads %s as %s', (text, network) => {
  expect([networkOf(text), networkOf(network)]).toEqual([network, network]);
});

it.each(['0.0.0.0/0', '10.0.0.0/7', '::/0', '2000::/31', '::ffff:0:0/96', '::ffff:192.0.2.7/64'])(
  'refuses %s as too wide',
  (text) => expect(networkOf(text)).toBeUndefined(),
);

it.each([
  '',
  'blog.example',
  '192.0.2',
  '0xc0.0.2.7',
  '192.0.2.07',
  '192.0.2.7/',
  '192.0.2.7/33',
  '::1/129',
  '::1/64/64',
])('refuses "%s" as no network', (text) => expect(networkOf(text)).toBeUndefined());

it('reads a damaged range as none, or in a spelling that stays', () =>
  fuzz(damagedText('192.0.2.7/24', '::ffff:192.0.2.7/120', '2001:db8:7:1::/48', 'fe80::1%eth0'), (text) => {
    const network = networkOf(text);
    expect(networkOf(network ?? '')).toBe(network);
  }));
