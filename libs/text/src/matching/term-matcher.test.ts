import fc from 'fast-check';
import { readingsOf, TermMatcher, type TermKind } from '../index';
import { Automaton } from './automaton';

function found(terms: string[], text: string, kind: TermKind = 'words'): string[] {
  const spans = new TermMatcher(terms, kind).spansIn(readingsOf(text));
  return [...new Set(spans.map(({ start, end }) => text.slice(start, end)))];
}

it('finds what a search for each term finds', () => {
  const over = (maxLength: number) =>
    fc.string({ unit: fc.constantFrom('a', 'b', 'c', 'ž', '😀'), maxLength });
  const property = fc.property(fc.array(over(5), { maxLength: 60, size: 'max' }), over(40), (terms, text) => {
    const matches: string[] = [];
    new Automaton(terms).scan(text, (start, end) => matches.push(`${start}-${end}`) < 0);
    const expected = [...new Set(terms)]
      .filter((term) => term !== '')
      .flatMap((term) =>
        text.split('').flatMap((_, at) => (text.startsWith(term, at) ? `${at}-${at + term.length}` : [])),
      );
    expect(matches.sort()).toEqual(expected.sort());
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

it.each([
  ['casino', 'CaSiNo'],
  ['free money', 'free \r\n\u00A0money'],
  ["i'll go", 'I’ll go'],
  ['café', 'cafe\u0301'],
  ['cafe\u0301', 'CAFÉ'],
  ['씨발', '씨발'.normalize('NFD')],
  ['izmir', 'İZMİR'],
  ['κακός', 'ΚΑΚΌΣ'],
  ['casino', 'c\u200Ba\u00ADs\u2060i\uFEFFn\u{E0041}o'],
  ['casino', 'ｃａｓｉｎｏ'],
  ['casino', '𝐜𝐚𝐬𝐢𝐧𝐨'],
  ['casino', 'ⓒⓐⓢⓘⓝⓞ'],
  ['casino', '🅲🅰🆂🅸🅽🅾'],
  ['casino', 'ᴄᴀꜱɪɴᴏ'],
  ['casino', 'c̶a̶s̶i̶n̶o̶'],
  ['casino', 'c&#97;sin&#x6F;'],
  ['casino', 'саsinо'],
  ['casino', 'CΑSΙΝΟ'],
  ['casino', 'саѕіпо'],
  ['казино', 'кaзинo'],
  ['казино', 'ка3ин0'],
  ['casino', 'c4$1n0'],
  ['casino', 'ｃ４ѕ!\u200Bno'],
  ['pills', 'p1115'],
  ['slot', 's1ot'],
  ['mp3', 'ｍｐ３'],
  ['ガス', 'ｶﾞｽ'],
])('reads %j in %j', (term, written) => {
  expect(found([term], `😀 ﬁne,\u200B  ${written}! Yes.`)).toEqual([written]);
});

it.each([
  ['cunt', 'Scunthorpe'],
  ['cunt', 'S\u00ADcunt\u00ADhorpe'],
  ['bi', 'biólogos'],
  ['bi', 'biólogos'.normalize('NFD')],
  ['bi', 'bílý'.normalize('NFD')],
  ['bi', '🇧🇮'],
  ['кот', 'котлета'],
  ['कम', 'कमी'],
  ['ass', '455, $455, 45s and the A55'],
  ['boobs', '80085'],
  ['cop', 'сор'],
  ['pot', 'Открой рот, please'],
  ['cum', 'čum'],
  ['sik', 'sık'],
  ['hi', 'h!'],
])('does not find %j in %j', (term, text) => {
  expect(found([term], text)).toEqual([]);
});

it.each([
  ['赌场', '欢迎来到赌场玩'],
  ['カジノ', 'オンラインカジノで'],
  ['คาสิโน', 'เล่นคาสิโนออนไลน์'],
  ['casino', '欢迎casino玩'],
])('needs no spaces round %j in %j', (term, text) => {
  expect(found([term], text)).toEqual([term]);
});

it('finds a short word behind a longer term that starts inside a word', () => {
  expect(found(['ad money', 'money'], 'bad money')).toEqual(['money']);
});

it('lets a disguised term match only its disguise', () => {
  const terms = ['ｃh', 'eх', '！', 'b3st', '\u200B'];
  expect(found(terms, 'The best cheap example!', 'substrings')).toEqual([]);
  expect(found(terms, 'The b3st ｃheap eхample！', 'substrings')).toEqual(['b3st', 'ｃh', 'eх', '！']);
});

it('names each term once, nested ones too', () => {
  const matcher = new TermMatcher(['Free Money', 'money'], 'words');
  expect(matcher.termsIn(readingsOf('free money, fr33 m0ney'))).toEqual(['free money', 'money']);
});
