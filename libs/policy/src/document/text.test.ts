import { damagedText, fuzz } from '@moderato/testing/fuzz';
import { lineOfPointer, parsePolicyText } from './text';

const YAML =
  '# A draft\r\nthresholds:\r\n  hold: 2\r\nrules:\r\n  - name: a\r\n  - name: b\r\n    when: x\r\nsections: { a/b: {} }\r\n';

it.each([
  [YAML, '/thresholds/hold', 3],
  [YAML, '/rules/1/when', 7],
  [YAML, '/rules/0/when', 5],
  [YAML, '/sections/a~1b/age', 8],
  [YAML, '/filters/words', undefined],
  ['{\n"age": {\n"close_after_days": -1}}', '/age/close_after_days', 3],
])('in %j, %s is on line %s', (text, pointer, line) => expect(lineOfPointer(text, pointer)).toBe(line));

it.each([
  ['a: 1\nb:\n  c: 1\n  "c": 2', 'Map keys must be unique at line 4, column 3'],
  ['a: 1\r\nb: "secret', 'Missing closing "quote at line 2, column 11'],
  ['? [a]\n: 1', 'all keys must be strings at line 1, column 3'],
  ['- &a 1\n- *a\n'.repeat(101), 'More than 100 aliases at line 202, column 3'],
])('names the fault and its place in text %#', (text, fault) => {
  expect(() => parsePolicyText(text)).toThrow(fault);
});

it('reads a damaged policy and places its faults, or names its syntax error', () => {
  const check = (text) => {
    parsePolicyText(text);
    expect(lineOfPointer(text, '/rules/1/when') ?? 1).toBeLessThanOrEqual(text.split(/[\r\n]/).length);
  };
  return fuzz(damagedText(YAML), check, SyntaxError);
});
