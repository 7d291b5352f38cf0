import { resolvePolicy } from '@moderato/policy';
import { newNonce } from './nonce';
import { checkAnswers, checkAuthor, checkNonce } from './steps';

const MINUTE = 60_000;
const formWith = (form) => resolvePolicy({ form }).form;

function failedStep(check) {
  try {
    return check();
  } catch (problem) {
    return JSON.parse(problem.body).step;
  }
}

it.each([
  [{ min_seconds: 5 }, null, 4999, 'min_time'],
  [{ min_seconds: 5 }, null, 5000, undefined],
  [{}, null, -2000, undefined],
  [{}, null, 60 * MINUTE - 1, undefined],
  [{}, null, 60 * MINUTE, 'nonce'],
  [{ forced_preview: true }, null, 1, 'preview'],
  [{ forced_preview: true }, 30 * MINUTE, 40 * MINUTE - 1, undefined],
  [{ forced_preview: true }, 30 * MINUTE, 40 * MINUTE, 'nonce'],
  [{ forced_preview: true, min_seconds: 5 }, 5000, 5001, undefined],
])(
  'under %j, a form opened at 0, previewed at %s and sent at %d fails: %s',
  (form, previewedAt, now, step) => {
    expect(failedStep(() => checkNonce(formWith(form), { ...newNonce(0), previewedAt }, now))).toBe(step);
  },
);

it.each([
  ['Ann', 'ann+x@mail.example', undefined],
  ['Žofie', 'žofie@pošta.example', undefined],
  [null, 'ann@mail.example', 'name'],
  ['Ann', null, 'email'],
  ['Ann', 'ann', 'email'],
  ['Ann', 'ann@mail', 'email'],
  ['Ann', 'ann@mail.example, bo@mail.example', 'email'],
])('the author %s <%s> fails: %s', (name, email, step) => {
  const form = formWith({ require_name: true, require_email: true });
  expect(failedStep(() => checkAuthor(form, { name, email }))).toBe(step);
});

it.each([
  ['České Budějovice', ' ceske-budejovice! ', undefined],
  ['Straße', 'STRASSE', undefined],
  ['42', '４２.', undefined],
  ['?', '?', undefined],
  ['?', '!', 'question'],
  ['?', undefined, 'question'],
  ['C++', 'C', 'question'],
  ['red', 'red green blue', 'question'],
])('for the answer %j, %j fails: %s', (right, answer, step) => {
  const form = formWith({ question: { text: 'Well?', answers: ['other', right] } });
  expect(failedStep(() => checkAnswers(form, 'secret', { answer }))).toBe(step);
});
