import { Environment, UserError } from '@moderato/settings';
import { dnsServers } from './dns-servers';

const read = (value?: string) => dnsServers(new Environment({ MODERATO_DNS_SERVERS: value }));

it('reads addresses with and without ports', () => {
  expect(read('10.0.0.2, 10.0.0.3:5353,fd00::2,[fd00::3]:53')).toEqual([
    '10.0.0.2',
    '10.0.0.3:5353',
    'fd00::2',
    '[fd00::3]:53',
  ]);
  expect(read()).toEqual([]);
});

it.each(['dns.example.org:53', '10.0.0.2:0', '10.0.0.2:65536', '10.0.0.2:', '[10.0.0.2]:53', 'fe80::1%eth0'])(
  'refuses %s',
  (value) => expect(() => read(value)).toThrow(UserError),
);
