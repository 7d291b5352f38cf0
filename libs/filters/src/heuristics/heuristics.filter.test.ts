import { aComment } from '@moderato/testing';
import fc from 'fast-check';
import { heuristicsFilter } from './heuristics.filter';

const { check: filter } = heuristicsFilter({ keywords: ['casino', 'Cialis', 'free money', '赌场'] });

it.each([
  ['A thoughtful comment.', 0, []],
  ['Have a look at https://a.example/page', 0.1, ['external_link']],
  ['Compare http://a.example, http://b.example and www.c.example', 0.3, ['external_link']],
  ['THIS IS AN OUTRAGE', 0.2, ['excessive_caps']],
  ['ЭТО ВОЗМУТИТЕЛЬНО', 0.2, ['excessive_caps']],
  ['HALF half', 0, []],
  ['OK', 0, []],
  ['LOOK HERE https://a.example/a-long-lower-case-path', 0.3, ['external_link', 'excessive_caps']],
  ['这篇文章写得很好', 0, []],
  ['我很喜欢这个关于NASA的故事', 0, []],
  ['مقال رائع عن HTML و CSS شكرا', 0, []],
  ['บทความดีมาก', 0, []],
  ['12345 !!! ???', 0, []],
  ['Nooooo', 0, []],
  ['Noooooo', 0.15, ['repeated_chars']],
  ['😀😀😀😀😀😀', 0.15, ['repeated_chars']],
  ['indented:\n        code', 0, []],
  ['see http://a.io', 0.4, ['external_link', 'short_with_link']],
  ['see this http://a.io', 0.1, ['external_link']],
  ['Best Casino, casino!', 0.25, ['blacklisted_keyword']],
  ['casino and free\nmoney', 0.5, ['blacklisted_keyword']],
  ['ｃａｓｉｎｏ', 0.25, ['blacklisted_keyword']],
  ['欢迎来到赌场玩', 0.25, ['blacklisted_keyword']],
  ['Ask a specialist', 0, []],
  [
    'CASINO CIALIS FREE MONEY!!!!!! http://a.example',
    1,
    ['external_link', 'excessive_caps', 'repeated_chars', 'blacklisted_keyword'],
  ],
])('%j scores %d', (content, score, rules) => {
  const finding = filter(aComment(content));
  expect([finding.score, finding.hits.map(({ name }) => name)]).toEqual([score, rules]);
});

it.each([
  [5, 'ham'],
  [6, 'spam'],
  [7, 'spam'],
  [8, 'blatant'],
])('%d links are %s', (links, status) => {
  expect(filter(aComment('http://a.example '.repeat(links))).status).toBe(status);
});

it('scores any text from 0 to 1', () => {
  const property = fc.property(fc.string({ unit: 'grapheme', maxLength: 200 }), (text) => {
    const { score } = filter(aComment(text));
    return score >= 0 && score <= 1;
  });
  fc.assert(property, { seed: 1 });
});
