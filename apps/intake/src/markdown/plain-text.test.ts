import fc from 'fast-check';
import { parser } from './parser';
import { renderIfPlain } from './plain-text';

const PIECES = [
  ...[
    'word',
    'Žena',
    '🐎',
    ' ',
    ' ',
    '\n',
    '\n',
    '1',
    '.',
    ')',
    '-',
    '+',
    '>',
    '#',
    '=',
    '|',
    '!',
    '&',
    '"',
    "'",
  ],
  ...[
    '&amp;',
    ':',
    '/',
    '@',
    'a.com',
    'www.',
    'http',
    '://',
    'mailto:',
    '\t',
    '\r',
    '\u00a0',
    '\u2028',
    '\ufeff',
  ],
  ...['*', '_', '`', '~', '[', ']', '(', '<', '\\'],
];

it('gives what the parser gives, whenever it gives anything', () => {
  const texts = fc.array(fc.constantFrom(...PIECES), { maxLength: 8 }).map((pieces) => pieces.join(''));
  const plain = fc
    .sample(texts, { seed: 1, numRuns: 20_000 })
    .filter((text) => renderIfPlain(text) !== undefined);
  expect(plain.length).toBeGreaterThan(3000);
  expect(plain.filter((text) => renderIfPlain(text) !== parser.render(text))).toEqual([]);
});
