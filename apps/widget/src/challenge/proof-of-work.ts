import type { Challenge } from '../api/types';
import { pause } from '../time/waiting';
import { sha256 } from './sha256';

const SLICE_MS = 10;
const HASHES_PER_LOOK_AT_CLOCK = 256;

type Puzzle = Pick<NonNullable<Challenge['proof_of_work']>, 'salt' | 'challenge' | 'maxnumber'>;

/** Works in slices between which the page goes on. A worker would need a looser content security policy. */
export async function solve(
  { salt, challenge, maxnumber }: Puzzle,
  isWanted: () => boolean,
): Promise<number | undefined> {
  const wanted = Int32Array.from(challenge.match(/.{8}/g) ?? [], (word) => parseInt(word, 16));
  const hash = new Int32Array(8);
  let sliceEnd = 0;
  for (let number = 0; number <= maxnumber; number++) {
    if (number % HASHES_PER_LOOK_AT_CLOCK === 0 && performance.now() > sliceEnd) {
      await pause(0);
      if (!isWanted()) break;
      sliceEnd = performance.now() + SLICE_MS;
    }
    if (sha256(salt + String(number), hash).every((word, index) => word === wanted[index])) return number;
  }
  return undefined;
}
