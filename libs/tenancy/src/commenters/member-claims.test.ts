import { Problem } from '@moderato/http';
import { fuzz, reshapedJson } from '@moderato/testing/fuzz';
import { findUnstorable } from '@moderato/text';
import { memberIn } from './member-claims';

const read = (claims) => memberIn({ sub: 'u1', exp: 600, ...claims }, new Date(0));

it('reads a member, with a number as an id, and passes over other claims', () => {
  const known = { name: 'Reader', username: 'reader', avatar_url: 'https://a.example/1.png', role: 'admin' };
  expect(read({ ...known, sub: 7, exp: 86_400, email: ' ', id: 'other', iss: 'blog' })).toEqual({
    ...known,
    id: '7',
    first_name: null,
    last_name: null,
    email: null,
    url: null,
  });
});

it.each([
  [{ first_name: 'A', last_name: 'Reader' }, 'A Reader'],
  [{ last_name: 'Reader' }, 'Reader'],
  [{ name: 'Given', first_name: 'A' }, 'Given'],
  [{}, null],
])('names %j as %s', (claims, name) => {
  expect(read(claims)).toMatchObject({ ...claims, name });
});

it.each([
  ['sub', undefined],
  ['sub', ' '],
  ['sub', ' anon:1'],
  ['sub', 'a'.repeat(129)],
  ['sub', 1.5],
  ['exp', 86_500],
  ['name', 'a\0'],
  ['name', '\ud800'],
  ['username', 'a'.repeat(101)],
  ['avatar_url', 'javascript:alert(1)'],
  ['url', 'blog.example'],
  ['role', ['admin']],
])('names a wrong %s, case %#', (claim, value) => {
  expect(() => read({ [claim]: value })).toThrow(`"${claim}"`);
});

it('reads a storable member from damaged claims, or names the fault', () => {
  const claims = {
    sub: 'u1',
    name: 'Reader',
    last_name: 'R',
    url: 'https://a.example',
    role: 'admin',
    exp: 9,
  };
  return fuzz(
    reshapedJson(claims),
    (json) => expect(findUnstorable(read(JSON.parse(json)))).toBeUndefined(),
    Problem,
  );
});
