// @ts-check
// A form field that shows distorted characters. It stores nothing: the code follows from the nonce's secret.
import { Buffer } from 'node:buffer';
import { createHash, timingSafeEqual } from 'node:crypto';
import { crc32, deflateSync } from 'node:zlib';

/**
 * @typedef {[x: number, y: number]} Point
 * @typedef {{ secret: string, options: { length?: unknown, label?: unknown } }} Challenge
 * @typedef {(low: number, high: number) => number} Random
 * @typedef {{ width: number, ink: Float32Array }} Canvas
 */

/**
 * Pen strokes on a grid 7 wide and 9 high; each pair of digits is a point. Left out is whatever a reader could
 * take for something else: 0 O Q D, 1 7 I L J, 2 Z, 4, 5 S, 8 B, F, G, U V.
 * @type {Record<string, string>}
 */
const GLYPHS = {
  A: '08 30 68, 15 55',
  C: '61 50 20 11 03 05 17 28 58 67',
  E: '60 00 08 68, 04 54',
  H: '00 08, 60 68, 04 64',
  K: '00 08, 60 05, 23 68',
  M: '08 00 35 60 68',
  N: '08 00 68 60',
  P: '08 00 40 61 63 44 04',
  R: '08 00 40 61 63 44 04, 34 68',
  T: '00 60, 30 38',
  W: '00 18 33 58 60',
  X: '00 68, 60 08',
  Y: '00 34 60, 34 38',
  3: '01 20 40 61 62 44 24, 44 65 67 48 28 07',
  6: '50 30 12 04 07 28 48 67 65 44 24 05',
  9: '18 38 56 64 61 40 20 01 03 24 44 63',
};
const ALPHABET = Object.keys(GLYPHS);

const HEIGHT = 80;
const MARGIN = 18;
const ADVANCE = 38;
const RANDOM_BYTES = 2048;

export default {
  name: 'image-captcha',
  field: {
    /** @param {Challenge} challenge */
    render(challenge) {
      const code = codeOf(challenge);
      // The same picture every time, so that nobody can average the distortion away.
      const png = toPng(draw(code, randomFrom(challenge.secret, 'picture')));
      const { label = `Type the ${code.length} characters in the picture.` } = challenge.options;
      return { label, image: `data:image/png;base64,${png.toString('base64')}` };
    },

    /** @param {Challenge & { answer: string }} attempt */
    verify(attempt) {
      // Some keyboards type full-width letters.
      const typed = Buffer.from(attempt.answer.normalize('NFKC').replace(/\s/g, '').toUpperCase());
      const code = Buffer.from(codeOf(attempt));
      return typed.length === code.length && timingSafeEqual(typed, code);
    },
  },
};

/** @param {Challenge} challenge */
export function codeOf({ secret, options: { length = 5 } }) {
  if (typeof length !== 'number' || !Number.isInteger(length) || length < 4 || length > 8) {
    throw new RangeError('The option "length" must be a whole number from 4 to 8.');
  }
  const random = randomFrom(secret, 'code');
  return Array.from({ length }, () => ALPHABET[Math.floor(random(0, ALPHABET.length))]).join('');
}

/**
 * Numbers that only the holder of the secret can foresee. Those for one purpose say nothing of another's.
 * @param {string} secret
 * @param {string} purpose
 * @returns {Random}
 */
function randomFrom(secret, purpose) {
  const hash = createHash('shake256', { outputLength: RANDOM_BYTES });
  const bytes = hash.update(`image-captcha ${purpose} ${secret}`).digest();
  let used = 0;
  return (low, high) => low + ((high - low) * bytes.readUInt8(used++)) / 256;
}

/**
 * @param {string} code
 * @param {Random} random
 * @returns {Canvas}
 */
function draw(code, random) {
  const width = 2 * MARGIN + ADVANCE * code.length;
  const canvas = { width, ink: new Float32Array(width * HEIGHT) };
  const [sway, swell] = [wave(random, 2, 9), wave(random, 4, 16)];
  /** @type {(point: Point) => Point} */
  const warp = ([x, y]) => [x + sway(y), y + swell(x)];

  Array.from(code).forEach((character, position) => {
    const place = placing(MARGIN + ADVANCE * (position + 0.5), random);
    const radius = random(1.7, 2.3);
    for (const stroke of strokesOf(character)) {
      for (const point of along(stroke.map(place))) dab(canvas, warp(point), radius);
    }
  });
  // Thinner than the characters, so that a reader takes none for a part of one.
  for (let line = 0; line < 3; line++) {
    const [level, bend] = [random(22, HEIGHT - 22), wave(random, 14, 26)];
    for (let x = 0; x < width; x += 0.5) dab(canvas, [x, level + bend(x)], 0.6);
  }
  for (let speck = 0; speck < width / 3; speck++) {
    dab(canvas, [random(0, width), random(0, HEIGHT)], random(0.4, 1.2));
  }
  return canvas;
}

/**
 * @param {string} character
 * @returns {Point[][]} With the middle of the grid as the origin.
 */
function strokesOf(character) {
  /** @type {(digits: string) => Point} */
  const toPoint = ([x, y]) => [Number(x) - 3, Number(y) - 4];
  return (GLYPHS[character] ?? '').split(', ').map((stroke) => stroke.split(' ').map(toPoint));
}

/**
 * Stretches, turns and shifts one character.
 * @param {number} middle
 * @param {Random} random
 * @returns {(point: Point) => Point}
 */
function placing(middle, random) {
  const [wide, tall, angle] = [random(3.8, 4.5), random(4.4, 5.4), random(-0.28, 0.28)];
  const [left, top] = [middle + random(-2, 2), HEIGHT / 2 + random(-6, 6)];
  const [sin, cos] = [Math.sin(angle), Math.cos(angle)];
  return ([x, y]) => [left + x * wide * cos - y * tall * sin, top + x * wide * sin + y * tall * cos];
}

/**
 * @param {Random} random
 * @param {number} amplitude
 * @param {number} pixelsPerRadian
 * @returns {(at: number) => number}
 */
function wave(random, amplitude, pixelsPerRadian) {
  const [phase, stretch] = [random(0, 2 * Math.PI), random(1, 1.5) * pixelsPerRadian];
  return (at) => amplitude * Math.sin(phase + at / stretch);
}

/**
 * Points on a stroke, less than a pixel apart.
 * @param {Point[]} corners
 * @returns {Point[]}
 */
function along(corners) {
  return corners.flatMap(([x, y], index) => {
    const [nextX, nextY] = corners[index + 1] ?? [x, y];
    const steps = Math.ceil(Math.hypot(nextX - x, nextY - y)) + 1;
    /** @type {(_: unknown, step: number) => Point} */
    const between = (_, step) => [x + ((nextX - x) * step) / steps, y + ((nextY - y) * step) / steps];
    return Array.from({ length: steps }, between);
  });
}

/**
 * A round dot with a soft edge.
 * @param {Canvas} canvas
 * @param {Point} centre
 * @param {number} radius
 */
function dab({ width, ink }, [centreX, centreY], radius) {
  const reach = radius + 0.5;
  for (let y = Math.max(0, Math.ceil(centreY - reach)); y < Math.min(HEIGHT, centreY + reach); y++) {
    for (let x = Math.max(0, Math.ceil(centreX - reach)); x < Math.min(width, centreX + reach); x++) {
      const cover = Math.min(1, reach - Math.hypot(x - centreX, y - centreY));
      ink[y * width + x] = Math.max(ink[y * width + x] ?? 0, cover);
    }
  }
}

/**
 * Dark on light, in 8-bit grey.
 * @param {Canvas} canvas
 */
function toPng({ width, ink }) {
  const header = Buffer.concat([uint32(width), uint32(HEIGHT), Buffer.from([8, 0, 0, 0, 0])]);
  // Each row starts with a byte for its filter, which stays 0: none.
  const rows = Buffer.alloc((width + 1) * HEIGHT);
  ink.forEach((cover, pixel) =>
    rows.writeUInt8(Math.round(245 - 215 * cover), pixel + Math.floor(pixel / width) + 1),
  );
  const signature = Buffer.from('\x89PNG\r\n\x1a\n', 'latin1');
  return Buffer.concat([signature, chunk('IHDR', header), chunk('IDAT', deflateSync(rows)), chunk('IEND')]);
}

/**
 * @param {string} type
 * @param {Buffer} data
 */
function chunk(type, data = Buffer.alloc(0)) {
  const body = Buffer.concat([Buffer.from(type), data]);
  return Buffer.concat([uint32(data.length), body, uint32(crc32(body))]);
}

/** @param {number} value */
function uint32(value) {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32BE(value);
  return bytes;
}
