import fc from 'fast-check';
import { characterCount, excerpt, findLinks, findUnstorable, oneLine, toStorable } from './index';

const anyText = fc.string({ unit: 'binary' });

it('counts code points', () => {
  fc.assert(
    fc.property(anyText, (text) => characterCount(text) === [...text].length),
    { seed: 1 },
  );
});

it('cuts an excerpt between characters, within its limit', () => {
  const property = fc.property(anyText, fc.integer({ min: 1, max: 8 }), (text, limit) => {
    const cut = excerpt(text, limit);
    return cut.isWellFormed() && [...cut].length <= limit;
  });
  fc.assert(property, { seed: 1 });
});

it('flattens line breaks and escape codes', () => {
  expect(oneLine(' a\r\nBcc: b\u001b[2J\u202Ec ')).toBe('a Bcc: b [2J c');
});

it.each([
  ['see http://a.example/x and HTTPS://b.example', ['http://a.example/x', 'HTTPS://b.example']],
  ['<a href="https://a.example">here</a>', ['https://a.example']],
  ['www.a.example, not awww.so cute', ['www.a.example,']],
  ['请看www.a.example', ['www.a.example']],
  ['http:// alone', []],
])('finds the links in %j', (text, links) => {
  expect(findLinks(text)).toEqual(links);
});

describe('findUnstorable', () => {
  it.each([
    [{ a: ['ok', 'n\0l'] }, '/a/1', /NUL/],
    [{ 'a/b': '\ud83d' }, '/a~1b', /lone surrogate/],
    [{ '\0': 1 }, '/\uFFFD', /NUL/],
    [JSON.parse('{"a": {"__proto__": 1}}'), '/a', /reserved/],
    [JSON.parse(`${'['.repeat(5000)}${']'.repeat(5000)}`), '/0'.repeat(32), /nested/],
  ])('points at fault %#', (value, pointer, detail) => {
    expect(findUnstorable(value)).toEqual({ pointer, detail: expect.stringMatching(detail) });
  });

  it('passes whatever toStorable has mended', () => {
    const units = fc.array(fc.constantFrom('\0', '\ud83d', '\ude00', 'a')).map((parts) => parts.join(''));
    fc.assert(
      fc.property(units, (text) => findUnstorable(toStorable(text)) === undefined),
      { seed: 1 },
    );
  });
});
