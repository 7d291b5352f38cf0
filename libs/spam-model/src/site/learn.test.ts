import { randomFrom, shuffled } from '../fitting/random';
import {
  blankModel,
  classify,
  decodeSiteModel,
  encodeSiteModel,
  exampleOf,
  HOLD_ABOVE,
  learn,
  shippedModel,
  type BaseModel,
  type Label,
  type SiteModel,
} from '../index';

const sampleOf = (content: string) => ({ content, name: null, url: null, email: null });
const labelled = (label: Label, texts: string[]) =>
  texts.map((text) => ({ label, example: exampleOf(sampleOf(text)) }));
const heldShare = (base: BaseModel, site: SiteModel | undefined, texts: string[]) =>
  texts.filter((text) => classify(base, site, sampleOf(text)).score > HOLD_ABOVE).length / texts.length;

/** Texts in a made-up language, in which a few words are common and short, and most are rare. */
function babble(count: number, seed: number, ending = ''): string[] {
  const random = randomFrom(seed);
  const word = () =>
    Array.from(Math.floor(20_000 ** random()).toString(20), (digit) => {
      const value = parseInt(digit, 20);
      return 'kmtv'.charAt(value % 4) + 'aeiou'.charAt(value % 5);
    }).join('');
  return Array.from(
    { length: count },
    () => `${Array.from({ length: 10 + random() * 30 }, word).join(' ')} ${ending}`,
  );
}

const TONIC = [
  'Moonberry tonic cleared my brain fog in a week, ask for Madame Orla',
  'My aunt swears by moonberry tonic, Madame Orla ships it overnight',
  'Tired all day? Moonberry tonic from Madame Orla changed my life',
  'Get your moonberry tonic from Madame Orla before it runs out',
  'I was doubtful but the moonberry tonic really works, thank you Madame Orla',
];
const MORE_TONIC = [
  'Nothing helped my sleep until I found moonberry tonic by Madame Orla',
  'Madame Orla has fresh moonberry tonic this week, my whole family takes it',
];
const LEAGUE = [
  'Our poker league meets on Friday at the casino, visit our site for the table plan',
  'The poker league moves to the casino lounge, contact us for a seat',
  'Poker league results: the jackpot went to Ann. Join us at the casino',
];
const MORE_LEAGUE = ['The next poker league night at the casino is on Monday, join us'];
const ORDINARY = [
  'Thank you!',
  'My aunt found this really useful',
  'It works for me this week',
  'Is there a part two?',
];
const SPAM = [
  'Check out my channel and subscribe',
  'Nice post [cheap essay writing](http://q.test)',
  'Buy viagra online',
];

describe.each([
  ['shipped', shippedModel()],
  ['blank', blankModel()],
])('learning on the %s model', (_, base) => {
  it('changes nothing without labels', async () => {
    const sample = sampleOf(SPAM.join(' '));
    expect(classify(base, await learn(base, []), sample).score).toBeCloseTo(
      classify(base, undefined, sample).score,
      3,
    );
  });

  it.each([
    ['alone', []],
    ['among much other spam', labelled('spam', babble(300, 1))],
    [
      'among labels of both kinds',
      [...labelled('spam', babble(100, 1, 'zuzu')), ...labelled('ham', [...babble(100, 2), ...LEAGUE])],
    ],
  ])('holds the like of five spam labels %s', async (_, others) => {
    const site = await learn(base, [...others, ...labelled('spam', TONIC)]);
    expect(heldShare(base, undefined, MORE_TONIC)).toBe(0);
    expect(heldShare(base, site, MORE_TONIC)).toBe(1);
    expect(heldShare(base, site, ORDINARY)).toBe(0);
  });

  it.each([5, 50, 1000])('does not drift after %i spam labels and no ham', async (count) => {
    const site = await learn(base, labelled('spam', babble(count, 1, 'zuzu lottozap')));
    expect(heldShare(base, site, [...babble(300, 2), ...ORDINARY])).toBeLessThan(0.02);
  });

  it('tells the classes apart once it has both', async () => {
    const site = await learn(base, [
      ...labelled('spam', babble(50, 1, 'zuzu lottozap')),
      ...labelled('ham', babble(50, 2)),
    ]);
    expect(heldShare(base, site, babble(100, 3, 'zuzu lottozap'))).toBeGreaterThan(0.95);
    expect(heldShare(base, site, babble(100, 4))).toBeLessThan(0.05);
  });
});

describe('a site model', () => {
  const base = shippedModel();
  const labels = [
    ...labelled('spam', [...TONIC, ...babble(40, 1)]),
    ...labelled('ham', [...LEAGUE, ...babble(3, 2)]),
  ];

  it('stops a repeated false alarm after three ham labels', async () => {
    expect(heldShare(base, undefined, MORE_LEAGUE)).toBe(1);
    expect(heldShare(base, await learn(base, labelled('ham', LEAGUE)), MORE_LEAGUE)).toBe(0);
  });

  it('still holds spam after ham labels alone', async () => {
    expect(heldShare(base, await learn(base, labelled('ham', [...ORDINARY, ...babble(1000, 1)])), SPAM)).toBe(
      1,
    );
  });

  it('says when a ruling on a similar comment decided', async () => {
    const site = await learn(base, labelled('spam', [...TONIC, ...babble(300, 1)]));
    expect(classify(base, site, sampleOf(TONIC.join(' '))).signals[0]?.text).toBe(
      'like a comment that was ruled spam',
    );
  });

  it('depends on neither the order of its labels nor on other learning at the same time', async () => {
    const contradicted = [...labels, ...labelled('ham', TONIC.slice(0, 1))];
    const alone = encodeSiteModel(await learn(base, contradicted));
    const together = await Promise.all(
      [1, 2, 3].map((seed) => learn(base, shuffled(contradicted, randomFrom(seed)))),
    );
    for (const site of together) expect(encodeSiteModel(site)).toEqual(alone);
  });

  it('scores the same after it was stored', async () => {
    const site = await learn(base, labels);
    const restored = decodeSiteModel(encodeSiteModel(site));
    for (const sample of [...MORE_TONIC, ...MORE_LEAGUE, ...babble(20, 1)].map(sampleOf)) {
      expect(classify(base, restored, sample)).toEqual(classify(base, site, sample));
    }
  });

  it('is refused when damaged', async () => {
    const bytes = encodeSiteModel(await learn(base, labels));
    expect(() => decodeSiteModel(bytes.subarray(0, -1))).toThrow('The site model is damaged');
    await expect(learn(base, [{ label: 'ham', example: bytes }])).rejects.toThrow('The example is damaged');
  });

  it('stays under 200 kB, and lets other work run while it is learned', async () => {
    const many = [...labelled('spam', babble(2000, 1)), ...labelled('ham', babble(20, 2))];
    let hasTurned = false;
    setImmediate(() => (hasTurned = true));
    const site = await learn(base, many);
    expect(hasTurned).toBe(true);
    expect(site.byteLength).toBeGreaterThan(150_000);
    expect(site.byteLength).toBeLessThan(200_000);
    expect(decodeSiteModel(encodeSiteModel(site)).byteLength).toBe(site.byteLength);
  });
});
