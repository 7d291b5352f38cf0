import { read, withItemMoved, withoutValue, withValue } from './yaml-text';

it.each([
  [
    '# Ours\nthresholds:\n  hold: 0.5 # strict\n',
    ['thresholds', 'hold'],
    0.4,
    '# Ours\nthresholds:\n  hold: 0.4 # strict\n',
  ],
  ['{}\n', ['age', 'close_after_days'], 3, 'age:\n  close_after_days: 3\n'],
  ['filters:\n  links: null\n', ['filters', 'links', 'html'], 'hold', 'filters:\n  links:\n    html: hold\n'],
  [
    'a: 1\n',
    ['words'],
    ['no', '007', '#x', 'a: b'],
    'a: 1\nwords:\n  - no\n  - "007"\n  - "#x"\n  - "a: b"\n',
  ],
  ['name: x\n', ['name'], '12', 'name: "12"\n'],
  ['hold: 0.50\n', ['hold'], null, 'hold: null\n'],
  ['a: []\nb: {}\n', ['c'], true, 'a: []\nb: {}\nc: true\n'],
  ['a: 1\n', ['rules', 0], { name: 'x' }, 'a: 1\nrules:\n  - name: x\n'],
])('in %j, sets %j to %j', (text, path, value, expected) =>
  expect(withValue(text, path, value)).toBe(expected),
);

it('changes one of two places that share an anchor', () => {
  const text = withValue('a: &shared { x: 1 }\nb: *shared\n', ['a', 'x'], 2);
  expect(read(text).document).toEqual({ a: { x: 2 }, b: { x: 1 } });
});

it('takes away what a removal leaves empty, unless that means something', () => {
  const text = 'preset: s2\nfilters:\n  words:\n    enabled: false\n';
  const path = ['filters', 'words', 'enabled'];
  expect(withoutValue(text, path)).toBe('preset: s2\n');
  expect(read(withoutValue(text, path, ({ length }) => length === 2)).document.filters).toEqual({
    words: {},
  });
  expect(withoutValue(text, ['age', 'close_after_days'])).toBe(text);
});

it('moves an item with its comment', () => {
  expect(withItemMoved('rules:\n  - a # first\n  - b\n', ['rules'], 0, 1)).toBe(
    'rules:\n  - b\n  - a # first\n',
  );
});

it.each([
  ['', /Expected keys/],
  ['- a', /Expected keys/],
  ['a: 1\na: 2', /unique/],
  ['a: [', /end with a \]/],
  ['hold: .inf', /hold must be a finite number/],
  ['a: *nowhere', /nowhere/],
  ['a: &a { b: *a }', /circular/],
  ['a: 1\n---\nb: 2', /multiple documents/],
])('refuses %j', (text, detail) => {
  const { document, faults } = read(text);
  expect([document, faults[0].detail]).toEqual([undefined, expect.stringMatching(detail)]);
});

it.each([
  [['thresholds', 'hold'], 'hold: 2'],
  [['rules', '0', 'when'], 'when: x'],
  [['thresholds', 'spam'], 'thresholds'],
  [['filters', 'words'], ''],
])('places a fault of %j at %j', (path, marked) => {
  const text = 'thresholds:\n  hold: 2\nrules:\n  - name: a\n    when: x\n';
  const { from, to } = read(text).locate(path, 'Wrong');
  expect(text.slice(from, to)).toBe(marked);
});
