import { PolicyError, resolvePolicy } from '../document/resolve';

function faultsOf(filters: object) {
  try {
    resolvePolicy({ filters });
    return [];
  } catch (error) {
    return (error as PolicyError).faults;
  }
}

it.each([
  [{ spam: { patterns: ['fine', '(a'] } }, '/spam/patterns/1', /missing closing \)/],
  [{ hold: { patterns: 'fine\n\n(a)\\1' } }, '/hold/patterns', /^Line 3: Not an RE2 pattern/],
  [{ mask: { patterns: ['(?=a)b'] } }, '/mask/patterns/0', /Not an RE2 pattern/],
  [{ mask: { patterns: ['a*'] } }, '/mask/patterns/0', /empty/],
  [{ mask: { patterns: ['a'.repeat(201)] } }, '/mask/patterns/0', /200 characters/],
  [{ mask: { patterns: ['a{600}'] } }, '/mask/patterns/0', /500 instructions/],
  [{ mask: { patterns: ['a{300}', 'b{300}'] } }, '/mask/patterns', /Together/],
  [{ mask: { patterns: 'a\n'.repeat(26) } }, '/mask/patterns', /25 entries/],
  [{ mask: { patterns: ['[а-я\\x{3041}-\\x{3096}]', '[B-𞥂]'] } }, '/mask/patterns/1', /range/],
  [{ mask: { patterns: ['[\\x{42}-\\x{1e942}]'] } }, '/mask/patterns/0', /range/],
  [{ mask: { languages: ['xx'] } }, '/mask/languages/0', /"cs"/],
  [{ spam: { words: 'a\n'.repeat(100_001) } }, '/spam/words', /100,000 entries/],
  [{ spam: { substrings: ['a'.repeat(101)] } }, '/spam/substrings/0', /100 characters/],
  [{ spam: { patterns: 7 } }, '/spam/patterns', /list of strings/],
  [{ allow: [7] }, '/allow', /list of strings/],
])('refuses words config %#', (words, pointer, detail) => {
  expect(faultsOf({ words })).toEqual([
    { pointer: `/filters/words${pointer}`, detail: expect.stringMatching(detail) },
  ]);
});

it.each(['https://a.example', 'a.example/x', 'me@a.example', 'a b', 'a..example', 'a.*', '.'])(
  'refuses %j as a domain',
  (domain) => {
    expect(faultsOf({ links: { blocked_domains: ['a.example', domain] } })).toMatchObject([
      { pointer: '/filters/links/blocked_domains/1' },
    ]);
  },
);
