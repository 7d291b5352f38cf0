import { createChallenge } from 'altcha-lib/v1';
import { createHash } from 'node:crypto';
import { solve } from './proof-of-work';
import { sha256 } from './sha256';

it('hashes as Node does, at every length over three blocks', () => {
  for (let length = 0; length < 200; length++) {
    const text = Array.from({ length }, (_, at) => String.fromCharCode(32 + ((at * 37 + length) % 95))).join(
      '',
    );
    const hex = Array.from(sha256(text), (word) => (word >>> 0).toString(16).padStart(8, '0')).join('');
    expect(hex).toBe(createHash('sha256').update(text).digest('hex'));
  }
});

it.each([0, 1, 257, 3000])("solves ALTCHA's puzzle for %i", async (number) => {
  const puzzle = await createChallenge({ hmacKey: 'key', number });
  expect(await solve({ ...puzzle, maxnumber: 3000 }, () => true)).toBe(number);
});

it('lets other work run, and stops once it is not wanted', async () => {
  let turns = 0;
  const timer = setInterval(() => turns++);
  const endless = { salt: 'salt', challenge: '0'.repeat(64), maxnumber: Infinity };
  expect(await solve(endless, () => turns < 3)).toBeUndefined();
  clearInterval(timer);
});
