import { Environment } from '@moderato/settings';
import { scryptSync } from 'node:crypto';
import { Passwords } from './passwords';

const passwords = new Passwords(new Environment({}));
const CHEAP = `scrypt:16,1,1:salt:${scryptSync('secret', 'salt', 32, { N: 16, r: 1, p: 1 }).toString('hex')}`;

it('salts each hash, and matches a password however its letters were composed', async () => {
  const hash = await passwords.hash('caf\u00e9 au lait');
  expect(hash).toMatch(/^scrypt:32768,8,3:/);
  expect(await passwords.hash('caf\u00e9 au lait')).not.toBe(hash);
  expect(await passwords.matches('cafe\u0301 au lait', hash)).toBe(true);
  expect(await passwords.matches('cafe au lait', hash)).toBe(false);
});

it('matches nothing when there is no hash', async () => {
  expect(await passwords.matches('', null)).toBe(false);
});

it('reads the cost from the hash, and turns a crowd away rather than queue it without end', async () => {
  const crowd = Array.from({ length: 51 }, () =>
    passwords.matches('secret', CHEAP).catch(({ status }) => status),
  );
  expect(await Promise.all(crowd)).toEqual([...Array(50).fill(true), 503]);
  expect(await passwords.matches('secret', CHEAP)).toBe(true);
});
