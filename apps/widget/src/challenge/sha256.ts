const PRIMES: number[] = [];
for (let n = 2; PRIMES.length < 64; n++) if (PRIMES.every((prime) => n % prime)) PRIMES.push(n);

// The standard's constants are the first 32 bits after the point in the roots of primes.
const fraction = (root: number) => (root % 1) * 2 ** 32;
const START = Int32Array.from(PRIMES.slice(0, 8), (prime) => fraction(Math.sqrt(prime)));
const ROUNDS = Int32Array.from(PRIMES, (prime) => fraction(Math.cbrt(prime)));

const schedule = new Int32Array(64);
const turn = (word: number, by: number) => (word >>> by) | (word << (32 - by));
const at = (words: Int32Array, index: number) => words[index] ?? 0;

/**
 * The eight words of an ASCII text's SHA-256. `crypto.subtle` is missing on pages without HTTPS, and a promise
 * for each of a million hashes would cost more than the hashing.
 */
export function sha256(text: string, state = new Int32Array(8)): Int32Array {
  state.set(START);
  const end = (text.length + 72) & ~63;
  for (let block = 0; block < end; block += 64) {
    schedule.fill(0, 0, 16);
    for (let byte = 0; byte < 64 && block + byte <= text.length; byte++) {
      const code = block + byte < text.length ? text.charCodeAt(block + byte) : 0x80;
      schedule[byte >> 2] = at(schedule, byte >> 2) | (code << (24 - 8 * (byte & 3)));
    }
    if (block + 64 === end) schedule[15] = text.length * 8;
    compress(state);
  }
  return state;
}

function compress(state: Int32Array): void {
  let [a, b, c, d] = [at(state, 0), at(state, 1), at(state, 2), at(state, 3)];
  let [e, f, g, h] = [at(state, 4), at(state, 5), at(state, 6), at(state, 7)];
  for (let round = 0; round < 64; round++) {
    if (round >= 16) {
      const far = at(schedule, round - 15);
      const near = at(schedule, round - 2);
      const mixed =
        (turn(far, 7) ^ turn(far, 18) ^ (far >>> 3)) + (turn(near, 17) ^ turn(near, 19) ^ (near >>> 10));
      schedule[round] = mixed + at(schedule, round - 16) + at(schedule, round - 7);
    }
    const chosen = (turn(e, 6) ^ turn(e, 11) ^ turn(e, 25)) + ((e & f) ^ (~e & g));
    const first = (h + chosen + at(ROUNDS, round) + at(schedule, round)) | 0;
    const second = (turn(a, 2) ^ turn(a, 13) ^ turn(a, 22)) + ((a & b) ^ (a & c) ^ (b & c));
    h = g;
    g = f;
    f = e;
    e = (d + first) | 0;
    d = c;
    c = b;
    b = a;
    a = (first + second) | 0;
  }
  [a, b, c, d, e, f, g, h].forEach((word, index) => (state[index] = at(state, index) + word));
}
