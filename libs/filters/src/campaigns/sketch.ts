// A MinHash sketch: two texts agree in about the share of its places that they have runs of letters in common.

const PLACES = 32;
const BANDS = 6;
const PLACES_PER_BAND = 3;
const RUN_LENGTH = 6;
const RUN_MASK = 2 ** (5 * RUN_LENGTH) - 1;
const MAX_LENGTH = 3000;
const EMPTY = 2 ** 27;
/** Less is a phrase that strangers write alike, such as "Thank you for the great article". */
const MIN_LETTERS = 40;
const ALIKE = 0.55;

const BEYOND_ASCII = /[\u0080-\uFFFF]/;
const RARE_RUN = /[\u0080-\uFFFF]+/g;
const NOT_LETTERS = /\P{L}+/gu;
/** One of these says about as much as three letters. */
const DENSE = /[\p{sc=Han}\p{sc=Hangul}]/gu;

const lowest = new Int32Array(PLACES);

export type Sketch = Buffer;

/** Blind to letter case, accents, digits, spacing and punctuation. A text too short to tell has none. */
export function sketchOf(text: string): Sketch | undefined {
  const letters = lettersOf(text.slice(0, MAX_LENGTH));
  // One hash for each run: its top bits pick a place, which keeps the lowest of the rest.
  lowest.fill(EMPTY);
  let run = 0;
  let count = 0;
  for (let at = 0; at < letters.length; at++) {
    const code = letters.charCodeAt(at);
    if (code < 0x61 || (code > 0x7a && code < 0x80)) continue;
    // The shift pushes out the letter that is RUN_LENGTH back.
    run = ((run << 5) ^ ((code + 7 * (code >>> 5)) & 31)) & RUN_MASK;
    if (++count < RUN_LENGTH) continue;
    const hash = mix(run);
    const place = hash >>> 27;
    const value = hash & (EMPTY - 1);
    if (value < (lowest[place] ?? 0)) lowest[place] = value;
  }
  if (count < MIN_LETTERS && count + 2 * (letters.match(DENSE)?.length ?? 0) < MIN_LETTERS) return undefined;

  const sketch = Buffer.allocUnsafe(2 * PLACES);
  for (let place = 0; place < PLACES; place++) {
    // An empty place borrows from a filled one, which two texts that are alike will both pick.
    let from = place;
    for (let tries = 1; lowest[from] === EMPTY && tries < 200; tries++)
      from = mix(tries * PLACES + place) >>> 27;
    sketch.writeUInt16BE(mix((lowest[from] ?? 0) + place) >>> 16, 2 * place);
  }
  return sketch;
}

/** Lower case, with nothing but letters beyond ASCII. */
function lettersOf(text: string): string {
  if (!BEYOND_ASCII.test(text)) return text.toLowerCase();
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(RARE_RUN, (rare) => rare.replace(NOT_LETTERS, '').normalize('NFC'));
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
