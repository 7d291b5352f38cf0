import { resolvePolicy } from '@moderato/policy';
import { policyChanges } from './policy-changes';

const rule = (name, action = 'hold') => ({ name, when: 'score > 0.1', action });
const words = (list) => ({ filters: { words: { spam: { words: list } } } });
const plugin = (changes) => ({ filters: { own: { use: 'plugin', plugin: 'own', ...changes } } });
const classifier = (url) => ({ filters: { http: { url, secret: 'sealed' } } });

it.each([
  [{}, {}, []],
  [{}, { thresholds: { spam: null } }, ['thresholds.spam from 0.998 to null']],
  [words(['a', 'b']), words(['b', 'c', 'd']), ['filters.words.spam.words 2 items added, 1 item removed']],
  [words(['a', 'b']), words('a\nb\n'), []],
  [words('a'), words('b'), ['filters.words.spam.words 1 item added, 1 item removed']],
  [{}, { order: ['words'] }, ['order reordered']],
  [{ rules: [rule('a'), rule('b')] }, { rules: [rule('b'), rule('a')] }, ['rules reordered']],
  [
    { rules: [rule('a'), rule('b')] },
    { rules: [rule('a', 'spam'), rule('constructor')] },
    ['rules.a.action from "hold" to "spam"', 'rules.b removed', 'rules.constructor added'],
  ],
  [{}, { sections: { video: { age: { close_after_days: 3 } } } }, ['sections.video added']],
  [plugin({ secrets: { a: '1' } }), plugin({ secrets: { a: '2' } }), ['filters.own.secrets.a changed']],
  [
    plugin({ options: { token: '1' } }),
    plugin({ options: { token: '2' } }),
    ['filters.own.options.token changed'],
  ],
  [classifier('https://a.example/?t=1'), classifier('https://a.example/?t=2'), ['filters.http.url changed']],
])('from %j to %j is %j', (before, after, expected) => {
  const changes = policyChanges(resolvePolicy(before), resolvePolicy(after));
  expect(changes.map(({ path, detail }) => `${path} ${detail}`)).toEqual(expected);
});

it('lists at most 50 changes', () => {
  const rules = Array.from({ length: 80 }, (_, at) => rule(`rule ${at}`));
  const changes = policyChanges(resolvePolicy({}), resolvePolicy({ rules }));
  expect([changes.length, changes.at(-1).detail]).toEqual([51, 'and 30 more']);
});
