import { Failure } from '../api/failure';
import { explain } from './explain';
import { languageOf } from './language';

const [en, cs] = [languageOf('en'), languageOf('cs')];

it.each([
  ['cs-CZ', 'cs'],
  ['CS', 'cs'],
  ['csb', 'en'],
  ['en-GB-oxendict', 'en-GB'],
  ['en_US', 'en'],
  ['de', 'en'],
  ['', 'en'],
])('takes %j for %s', (tag, locale) => {
  expect(languageOf(tag).locale).toBe(locale);
});

it.each([
  [1, '1 comment', '1 komentář'],
  [4, '4 comments', '4 komentáře'],
  [5, '5 comments', '5 komentářů'],
  [1022, '1,022 comments', '1\u00a0022 komentářů'],
])('counts %i', (count, ...phrases) => {
  expect([en.t.count(count), cs.t.count(count)]).toEqual(phrases);
});

it.each([
  [-600, 'just now', 'právě teď'],
  [59, 'just now', 'právě teď'],
  [300, '5 minutes ago', 'před 5 minutami'],
  [7199, '1 hour ago', 'před 1 hodinou'],
  [2 * 86_400, '2 days ago', 'před 2 dny'],
  [30 * 86_400, 'Jan 2, 2026', '2. 1. 2026'],
])('words an age of %i seconds', (seconds, ...phrases) => {
  const then = new Date(2026, 0, 2, 12);
  expect([en, cs].map(({ times }) => times.ago(then.toISOString(), then.getTime() + seconds * 1000))).toEqual(
    phrases,
  );
});

it.each([
  [422, { code: 'spam', detail: 'In English.' }, cs.t.errors.spam],
  [422, { code: 'retry', step: 'field', detail: 'In English.' }, cs.t.steps.question],
  [422, { code: 'retry', detail: 'Check the comment, and send it again.' }, cs.t.errors.retry],
  [422, { code: 'refused', detail: 'Nekřičte.' }, `${cs.t.errors.refused} Nekřičte.`],
  [422, { code: 'constructor', detail: 'Nekřičte.' }, `${cs.t.errors.refused} Nekřičte.`],
  [429, { code: 'rate_limited' }, cs.t.tooOften('za 3 sekundy')],
  [503, { code: 'unavailable' }, cs.t.errors.network],
  [500, { code: 'internal', detail: 'In English.' }, cs.t.errors.unknown],
])('explains %i %j', (status, problem, message) => {
  expect(explain(new Failure(status, problem, 3), cs)).toBe(message);
});
