// A MinHash sketch: two texts agree in about the share of its places that they have runs of letters in common.

const PLACES = 32;
const BANDS = 6;
const PLACES_PER_BAND = 3;
const RUN_LENGTH = 6;
const MAX_LETTERS = 2000;
/** Less is a phrase that strangers write alike, such as "Thank you for the great article". */
const MIN_LETTERS = 40;
const ALIKE = 0.55;

const NOT_LETTERS = /\P{L}+/gu;
/** One of these says about as much as three letters. */
const DENSE = /[\p{sc=Han}\p{sc=Hangul}]/gu;
const MULTIPLIERS = Int32Array.from({ length: PLACES }, (_, at) => mix(at + 1) | 1);

export type Sketch = Buffer;

/** Blind to letter case, accents, digits, spacing and punctuation. A text too short to tell has none. */
export function sketchOf(text: string): Sketch | undefined {
  const letters = text
    .slice(0, 4 * MAX_LETTERS)
    .normalize('NFKD')
    .toLowerCase()
    .replace(NOT_LETTERS, '')
    .normalize('NFC');
  if (letters.length < MIN_LETTERS && letters.replace(DENSE, '...').length < MIN_LETTERS) return undefined;

  const lowest = new Int32Array(PLACES).fill(2 ** 31 - 1);
  for (let at = 0, last = Math.min(letters.length, MAX_LETTERS) - RUN_LENGTH; at <= last; at++) {
    let run = 0;
    for (let offset = 0; offset < RUN_LENGTH; offset++)
      run = (Math.imul(run, 65_599) + letters.charCodeAt(at + offset)) | 0;
    run = mix(run);
    for (let place = 0; place < PLACES; place++) {
      const value = Math.imul(run, MULTIPLIERS[place] ?? 1);
      if (value < (lowest[place] ?? 0)) lowest[place] = value;
    }
  }
  const sketch = Buffer.alloc(2 * PLACES);
  lowest.forEach((value, place) => sketch.writeUInt16BE(mix(value) >>> 16, 2 * place));
  return sketch;
}

/** Keys to look a sketch up by. Texts that are alike almost always share one, and others hardly ever. */
export function bandsOf(sketch: Sketch): string[] {
  const size = 2 * PLACES_PER_BAND;
  return Array.from(
    { length: BANDS },
    (_, band) => `${band}${sketch.toString('base64url', band * size, (band + 1) * size)}`,
  );
}

export function areAlike(one: Sketch, other: Sketch): boolean {
  let same = 0;
  for (let at = 0; at < 2 * PLACES; at += 2) if (one.readUInt16BE(at) === other.readUInt16BE(at)) same++;
  return same >= ALIKE * PLACES;
}

function mix(value: number): number {
  const first = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  const second = Math.imul(first ^ (first >>> 13), 0xc2b2ae35);
  return second ^ (second >>> 16);
}
