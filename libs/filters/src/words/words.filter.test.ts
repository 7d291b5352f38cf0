import { resolvePolicy, type WordsConfig } from '@moderato/policy';
import { aComment } from '@moderato/testing';
import fc from 'fast-check';
import type { Finding } from '../chain/filter';
import { matcherFor, shippedMatcher } from './matchers';
import { maskedWords } from './shipped/masked-words';
import { wordsFilter } from './words.filter';

const configOf = (words: object) => resolvePolicy({ filters: { words } }).filters.words as WordsConfig;

function check(content: string, config: object = {}, author: object = {}): Finding {
  const comment = aComment(content);
  Object.assign(comment.personal.author, author);
  return wordsFilter(configOf(config)).check(comment) as Finding;
}

const rulesOf = ({ hits }: Finding) => hits.map(({ name }) => name);

describe('by default', () => {
  it.each([
    ['What the fuck!', 'What the ****!'],
    ['To je pěknej hov*o!', 'To je pěknej *****!'],
    ['Ty kurvo, jsme v prdeli', 'Ty *****, jsme v ******'],
    ['zasrany curaku', '******* ******'],
    ['😀 𝐬𝐡𝐢𝐭 and sh\u200Bit', '😀 **** and *****'],
    ['sh1t, a$$, a55 and b!tch', '****, ***, *** and *****'],
    ['oh sh**it**, s~~hi~~t', 'oh ********, ********'],
    ['Dick is a dick', 'Dick is a ****'],
  ])('masks %j', (content, masked) => {
    expect(check(content)).toMatchObject({
      status: 'ham',
      score: 0,
      masked: { content: masked, name: 'Reader' },
    });
  });

  it.each([
    'Scunthorpe passed the classic assessment, summa cum laude.',
    'How to kill a process? I am tied up, and this sucks. xx',
    'Sex education is no hardcore subject for a poser.',
    'Mám tu bordel, dršťková polévka a dvě sousta. Pes nechce žrát píci.',
    'Сор из избы: соска, сук и рака.',
    "Don't kill yourself over a deadline.",
  ])('leaves %j alone', (content) => {
    expect(check(content)).toEqual({ status: 'ham', score: 0, hits: [] });
  });

  it.each([
    ['hate', 'Heil Hitler'],
    ['hate', 'Cikáni do plynu'],
    ['threats', 'I’ll k1ll you'],
    ['threats', 'Vím, kde bydlíš'],
    ['explicit', 'send nudes'],
    ['explicit', 'porno zdarma'],
    ['harassment', 'Go kill yourself'],
    ['harassment', 'chcipni'],
  ])('holds %s in %j, unless the category is off', (category, content) => {
    const hits = [{ name: `held_word_${category}`, action: 'hold', weight: 0 }];
    expect(check(content)).toMatchObject({ status: 'ham', score: 0, hits });
    const categories = configOf({}).hold.categories.filter((other) => other !== category);
    expect(check(content, { hold: { categories } }).hits).toEqual([]);
  });
});

it('masks the chosen languages only', () => {
  expect(check('Scheiße, shit, 傻逼啊', { mask: { languages: ['de', 'zh'] } }).masked?.content).toBe(
    '*******, shit, **啊',
  );
});

it.each(['ar', 'fr-CA', 'tlh', 'zh'] as const)('has words for %s', (language) => {
  expect(maskedWords(language)).not.toEqual([]);
});

describe.each([
  ['words', ['Blue Pill'], 'Blue pill'],
  ['substrings', 'other\r\n\r\n  ue pil  \n', 'ue pil'],
  ['patterns', ['b\\w+ pills?'], 'Blue pill'],
])('own %s', (kind, list, excerpt) => {
  it.each([
    ['mask', 'masked_word', undefined, 'ham', 0],
    ['hold', 'held_word', 'hold', 'ham', 0],
    ['spam', 'spam_word', 'spam', 'spam', 1],
  ])('can %s', (treatment, name, action, status, score) => {
    const finding = check('A Blue pill.', { [treatment]: { [kind]: list } });
    expect(finding).toMatchObject({ status, score, hits: [{ name, excerpts: [excerpt] }] });
    expect(finding.hits[0]?.action).toBe(action);
    expect(finding.hits[0]?.detail).not.toContain('pil');
  });
});

it('passes over matches inside an allowed phrase, and no others', () => {
  const config = { mask: { substrings: ['thorpe'] }, allow: ['Scunthorpe', 'shit creek'] };
  expect(check('Scunthorpe, Althorpe, Shit Creek, shit', config).masked?.content).toBe(
    'Scunthorpe, Al******, Shit Creek, ****',
  );
});

it("makes no shipped exception to a site's own words", () => {
  expect(check('Moby Dick', { mask: { words: ['dick'] } }).masked?.content).toBe('Moby ****');
});

describe("the author's details", () => {
  it.each([{ name: 'Best Casino' }, { email: 'c4sino@mail.example' }, { url: 'https://casino.example/' }])(
    'are checked: %j',
    (author) =>
      expect(rulesOf(check('Hello', { spam: { words: ['casino'] } }, author))).toEqual(['spam_word']),
  );

  it('are masked in the name', () => {
    expect(check('Hello', {}, { name: 'Mr Shit' }).masked).toEqual({ content: 'Hello', name: 'Mr ****' });
    expect(check('Shit', {}, { name: null }).masked).toEqual({ content: '****', name: null });
  });

  it('are only reported in an address', () => {
    const finding = check('Hello', {}, { email: 'shit@mail.example' });
    expect([rulesOf(finding), finding.masked]).toEqual([['masked_word_in_address'], undefined]);
  });
});

describe('patterns', () => {
  it('see the text as written and undisguised', () => {
    const mask = { patterns: ['\\d{3}\\n\\d{3}', 'viagra'] };
    expect(check('123\n456, v1\u200Bagra', { mask }).masked?.content).toBe('*******, *******');
  });

  it('do not backtrack', () => {
    expect(check(`${'a'.repeat(50_000)}!`, { spam: { patterns: ['^(a+)+$'] } }).hits).toEqual([]);
  });

  it('hold a comment that they cannot finish masking', () => {
    const content = 'a'.repeat(5000);
    expect(check(content, { mask: { patterns: ['a*b|a'] } }).hits[1]).toMatchObject({
      name: 'too_many_matches',
      action: 'hold',
    });
    expect(rulesOf(check(content, { spam: { patterns: ['a*b|a'] } }))).toEqual(['spam_word']);
  });
});

it('changes nothing but some code points to asterisks', () => {
  const filter = wordsFilter(configOf({ mask: { substrings: ['f', 'i', '1', '😀'], patterns: ['é.'] } }));
  const piece = fc.oneof(
    fc.constantFrom('shit', ' ', '\n', 'ﬁ', '½', 'İ', 'é', '𝐟', '\u200B', '\u0301', '&#102;', '😀'),
    fc.string({ unit: 'binary' }),
  );
  const property = fc.property(fc.array(piece), (pieces) => {
    const content = `${pieces.join('')} f`;
    const masked = [...((filter.check(aComment(content)) as Finding).masked?.content ?? '')];
    expect(masked).toEqual([...content].map((character, at) => (masked[at] === '*' ? '*' : character)));
    expect(masked.at(-1)).toBe('*');
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

it('builds one matcher for equal lists', () => {
  expect(matcherFor(['a', 'b'], 'words')).toBe(matcherFor(['a', 'b'], 'words'));
  expect(matcherFor(['a', 'b'], 'words')).not.toBe(matcherFor(['a', 'b'], 'substrings'));
  expect(shippedMatcher(['en'], ['hate'])).toBe(shippedMatcher(['en'], ['hate']));
});

it('takes 100,000 terms', () => {
  const substrings = Array.from({ length: 100_000 }, (_, at) => `<${at}>`).join('\n');
  expect(check('a<99999>b<100000>', { spam: { substrings } }).hits[0]?.excerpts).toEqual(['<99999>']);
});
