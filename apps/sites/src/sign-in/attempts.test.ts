import { MemoryCoordination } from '@moderato/coordination';
import { Attempts } from './attempts';

const ACCOUNT = { password_hash: 'right', networks: ['home'] };

/** Compares as it is: the limits take dozens of attempts to reach, and hashing has its own test. */
function newAttempts() {
  const attempts = new Attempts(new MemoryCoordination(), { matches: async (given, hash) => given === hash });
  return (email, password, network) =>
    attempts
      .isPasswordOf(email, email === 'known' ? ACCOUNT : undefined, password, { network })
      .catch(({ code }) => code);
}

it.each(['known', 'unknown'])(
  'stops guesses at the %s address that come from many networks',
  async (email) => {
    const attempt = newAttempts();
    for (let at = 0; at < 20; at++) expect(await attempt(email, 'wrong', `network ${at}`)).toBe(false);
    expect(await attempt(email, 'right', 'one more')).toBe('rate_limited');
    expect(await attempt('known', 'right', 'home')).toBe(true);
  },
);

it('stops one network that tries many addresses, and no other', async () => {
  const attempt = newAttempts();
  for (let at = 0; at < 30; at++) expect(await attempt(`address ${at}`, 'wrong', 'office')).toBe(false);
  expect([await attempt('known', 'right', 'office'), await attempt('known', 'right', 'café')]).toEqual([
    'rate_limited',
    true,
  ]);
});

it('does not count a right password, and forgets wrong ones after five minutes', async () => {
  jest.useFakeTimers();
  const attempt = newAttempts();
  for (let at = 0; at < 40; at++) expect(await attempt('known', 'right', 'home')).toBe(true);
  for (let at = 0; at < 5; at++) await attempt('known', 'wrong', 'home');
  expect(await attempt('known', 'right', 'home')).toBe('rate_limited');
  jest.advanceTimersByTime(301_000);
  expect(await attempt('known', 'right', 'home')).toBe(true);
  jest.useRealTimers();
});
