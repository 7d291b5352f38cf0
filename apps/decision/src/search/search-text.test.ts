import fc from 'fast-check';
import { folded, trigramsOf } from './search-text';

it.each([
  ['STRASSE', 'Straße'],
  ['GROẞ', 'gross'],
  ['ΟΔΟΣ', 'οδοστρωμα'],
  ['ŽLUŤ', 'z\u030Clut\u030Coučký'],
  ['ПРИВЕТ', 'привет'],
])('finds %s in %s', (wanted, text) => {
  expect(folded(text)).toContain(folded(wanted));
});

it('gives a text every trigram of any part of it, so that the index hides no match', () => {
  const text = fc.string({ unit: 'binary' });
  fc.assert(
    fc.property(text, text, text, (before, part, after) => {
      expect(trigramsOf(before + part + after)).toEqual(expect.arrayContaining(trigramsOf(part)));
    }),
    { seed: 1 },
  );
});

it.each([
  ['ab', 0],
  ['aaaa', 1],
  ['abcd', 2],
  ['猫', 1],
])('%s has %i trigrams', (text, count) => {
  expect(trigramsOf(text)).toHaveLength(count);
});
