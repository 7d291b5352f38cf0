import { lineOfPointer } from './text';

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
