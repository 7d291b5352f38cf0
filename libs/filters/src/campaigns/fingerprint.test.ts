import fc from 'fast-check';
import { fingerprintOf } from './fingerprint';
import { areAlike, bandsOf } from './sketch';

const PITCH =
  'I was in deep debt until a kind adviser showed me a secret way to triple my savings in just three weeks';
const sketchOf = (text) => fingerprintOf({ content: text, author: { url: null } }, []).sketch;

function areFoundAlike(one, other) {
  const [first, second] = [sketchOf(one), sketchOf(other)];
  return bandsOf(first).some((band) => bandsOf(second).includes(band)) && areAlike(first, second);
}

it.each([
  ['case, punctuation and digits', `${PITCH.toUpperCase()}!!! 8841`, true],
  [
    'spacing, accents and styled letters',
    PITCH.replaceAll('a', 'á').replaceAll('e', 'ｅ').replaceAll(' ', ' \u200B '),
    true,
  ],
  ['a rotating address', `${PITCH} https://a.example/${'tracking'.repeat(20)}`, true],
  ['a greeting and a changed word', `Hello! ${PITCH.replace('kind', 'good')}`, true],
  [
    'its subject alone',
    'A good adviser would tell you that there is no secret way to get out of debt within weeks.',
    false,
  ],
  [
    'being quoted',
    `> ${PITCH}\n\nNobody should believe this, and I have reported it to the moderators already.`,
    false,
  ],
])('a text that differs by %s is alike: %3$s', (_name, text, isAlike) => {
  expect(areFoundAlike(PITCH, text)).toBe(isAlike);
});

it.each([
  ['Thank you!', false],
  ['Thank you so much for the great article!!! 👍👍👍', false],
  ['谢谢分享，写得很好', false],
  ['专业代办各类证件发票，诚信经营欢迎咨询', true],
])('%j is long enough to tell a campaign by: %s', (text, isLongEnough) => {
  expect(sketchOf(text) !== undefined).toBe(isLongEnough);
});

it.each([
  ['https://www.pills-shop.com/a and http://m.pills-shop.com/b', null, ['pills-shop.com']],
  ['visit pills-shop[.]com', 'https://other-shop.net', ['pills-shop.com', 'other-shop.net']],
  ['https://one.blogspot.com https://two.blogspot.com', null, ['one.blogspot.com', 'two.blogspot.com']],
  ['https://en.wikipedia.org/wiki/Spam https://github.com/a/b', null, []],
  ['https://www.our-blog.org/earlier', 'not a URL', []],
])('the domains of %j and %j are %j', (text, url, domains) => {
  expect(fingerprintOf({ content: text, author: { url } }, ['https://our-blog.org', null]).domains).toEqual(
    domains,
  );
});

it('finds no two texts of random words alike', () => {
  const text = fc.lorem({ maxCount: 60, size: 'max' }).filter((words) => words.length > 120);
  fc.assert(
    fc.property(text, text, (one, other) => one === other || !areFoundAlike(one, other)),
    { seed: 1 },
  );
});
