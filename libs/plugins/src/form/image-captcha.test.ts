import { Environment } from '@moderato/settings';
import { recordingLogger } from '@moderato/testing';
import { join } from 'node:path';
import { inflateSync } from 'node:zlib';
import { PluginHost } from '../plugin-host';

const PATH = join(__dirname, '../../../../deploy/plugins/image-captcha.js');
const { codeOf } = jest.requireActual(PATH);
const use = (options = {}) => ({ plugin: 'image-captcha', options, timeout_ms: 10_000 });
let host;

beforeAll(async () => {
  host = await PluginHost.open(new Environment({ MODERATO_PLUGINS: PATH }), recordingLogger());
});
afterAll(() => host.close());

it.each([
  [{}, 226, 'Type the 5 characters in the picture.'],
  [{ length: 8, label: 'Opište znaky' }, 340, 'Opište znaky'],
])('draws a PNG for the options %j', async (options, width, label) => {
  const field = await host.renderField(use(options), 'a secret');
  const png = Buffer.from(field.image.replace('data:image/png;base64,', ''), 'base64');
  expect([field.label, png.toString('latin1', 1, 4), png.readUInt32BE(16)]).toEqual([label, 'PNG', width]);
  const pixels = inflateSync(png.subarray(41, 41 + png.readUInt32BE(33)));
  expect(pixels).toHaveLength((width + 1) * 80);
  const dark = pixels.filter((grey) => grey < 128).length / pixels.length;
  expect(dark).toBeGreaterThan(0.08);
  expect(dark).toBeLessThan(0.3);
});

it('draws one picture for one secret', async () => {
  const [first, again, other] = await Promise.all(
    ['a', 'a', 'b'].map((secret) => host.renderField(use(), secret)),
  );
  expect(again).toEqual(first);
  expect(other).not.toEqual(first);
});

it('uses all of its alphabet, and nothing ambiguous', () => {
  const codes = Array.from({ length: 200 }, (_, index) => codeOf({ secret: `secret ${index}`, options: {} }));
  expect(new Set(codes).size).toBe(200);
  expect([...new Set(codes.join(''))].sort().join('')).toBe('369ACEHKMNPRTWXY');
});

// The code was read off the picture that this secret gives.
it.each([
  ['RY9E3', true],
  [' ry 9e3\n', true],
  ['ＲＹ９Ｅ３', true],
  ['RY9E', false],
  ['RY9E3A', false],
  ['PY9E3', false],
  ['RY9EŽ', false],
  ['', false],
])('takes the answer %j as %s', async (answer, isRight) => {
  expect(await host.verifyField(use(), 'a secret', answer)).toBe(isRight);
});

it.each([3, 9, 4.5, '5'])('fails with a length of %j', async (length) => {
  await expect(host.renderField(use({ length }), 'a')).rejects.toThrow('RangeError');
  await expect(host.verifyField(use({ length }), 'a', '')).rejects.toThrow('RangeError');
});
