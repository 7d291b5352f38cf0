import fc from 'fast-check';
import { fromModelFile, toModelFile } from './base/model-file';
import file from './base/weights.json';
import { blankModel, classify, HOLD_ABOVE, shippedModel, SPAM_ABOVE, type Sample } from './index';
import { SIGNALS } from './signals/catalogue';

const sampleOf = (content: string, name: string | null = null, url: string | null = null): Sample => ({
  content,
  name,
  url,
  email: null,
});
const shipped = (...given: Parameters<typeof sampleOf>) =>
  classify(shippedModel(), undefined, sampleOf(...given));
const BLATANT = 'Buy cheap viagra and cialis! [url=http://pills.xyz]online pharmacy[/url]';

describe('the shipped model', () => {
  it.each([
    ['Nice article, very informative.', 'Roof repair Dallas', 'https://dallasroofpros.test'],
    ['Thanks for sharing. <a href="https://q.test/">essay writing service</a>', 'Sam', null],
    ['Check out my channel and subscribe please!!', null, null],
    ['Earn $5000 a week from home! WhatsApp +1 555 010 9999', null, null],
    ['main di 𝐒𝐋𝐎𝐓𝟖𝟖 gacor banget', null, null],
    ['Лучшее казино, переходите по ссылке http://q.top', null, null],
  ])('holds %s', (content, name, url) => {
    expect(shipped(content, name, url).score).toBeGreaterThan(HOLD_ABOVE);
  });

  it.each([
    'Thank you!',
    'Great post, thanks for sharing.',
    'I lost at poker last night, lol',
    'See https://q.test/notes/caching for details',
    'The [docs](https://developer.mozilla.org/en-US/docs/Web/CSS) say otherwise.',
    'TypeError: x is not a function\n    at run (/app/main.js:10:5)\n    at process.tick()',
    'Since $\\sum_i p_i = 1$, the trace is preserved.',
    'Merci pour cet article, mais le deuxième exemple ne compile pas.',
    'Дякую за статтю, але в третьому абзаці помилка',
    'とても参考になりました。ありがとうございます。',
    'شكرا على المقال، لكن هناك خطأ في المثال الثاني',
    '',
  ])('publishes %j', (content) => {
    expect(shipped(content).score).toBeLessThan(HOLD_ABOVE);
  });

  it('marks blatant spam, and still ranks it', () => {
    const { score } = shipped(BLATANT);
    expect(score).toBeGreaterThan(SPAM_ABOVE);
    expect(shipped(BLATANT, 'online casino', 'http://casino.top').score).toBeGreaterThan(score);
  });

  it('sees a link at the end of a long text', () => {
    expect(shipped(`${'The weather was mild. '.repeat(5000)}${BLATANT}`).score).toBeGreaterThan(HOLD_ABOVE);
  });

  it('is decoded once, from a file under 3 MB that it encodes to again', () => {
    expect(shippedModel()).toBe(shippedModel());
    expect(file.buckets.length).toBeLessThan(3e6);
    expect(toModelFile(shippedModel())).toEqual(file);
    expect(() => fromModelFile({ ...file, buckets: file.buckets.slice(0, 400) })).toThrow('damaged');
  });
});

describe('the blank model', () => {
  it('scores everything low, for no reason', () => {
    const { score, signals } = classify(blankModel(), undefined, sampleOf(BLATANT));
    expect(score).toBeLessThan(0.2);
    expect(signals).toEqual([]);
  });
});

describe('explanations', () => {
  it('name words and signals', () => {
    const { signals } = shipped('Please SUBSCRIBE to my channel');
    expect(signals).toContainEqual({ kind: 'word', text: 'subscribe', weight: expect.any(Number) });
    expect(signals).toContainEqual({
      kind: 'signal',
      text: SIGNALS.solicitation[1],
      weight: expect.any(Number),
    });
  });

  it('name what speaks for a comment too', () => {
    const { signals } = shipped('Call `run()` first');
    expect(signals.find(({ text }) => text === SIGNALS.code[1])?.weight).toBeLessThan(0);
  });

  it('never quote the author', () => {
    const { signals } = shipped('Hello', 'Viagra Quill', 'http://quillcasino.test');
    expect(signals.length).toBeGreaterThan(1);
    expect(JSON.stringify(signals)).not.toMatch(/quill|viagra/i);
  });
});

describe('any sample', () => {
  const piece = fc.oneof(
    fc.string({ unit: 'binary', maxLength: 8 }),
    fc.constantFrom(
      '<a href=',
      '>',
      '</a>',
      '[url=',
      '](',
      'http://q.test',
      ' casino ',
      '&#55296;',
      '\uD800',
      'İ',
    ),
  );
  const text = fc.array(piece, { maxLength: 40 }).map((pieces) => pieces.join(''));
  const samples = fc.record({
    content: text,
    name: fc.option(text),
    url: fc.option(text),
    email: fc.option(text),
  });

  it('gets a score inside (0, 1) and up to six reasons, strongest first, whatever came before it', () => {
    fc.assert(
      fc.property(samples, samples, (sample, other) => {
        const result = classify(shippedModel(), undefined, sample);
        const sizes = result.signals.map(({ weight }) => Math.abs(weight));
        expect(result.score > 0 && result.score < 1).toBe(true);
        expect(sizes).toEqual(sizes.toSorted((a, b) => b - a).slice(0, 6));
        expect(result.signals.every((signal) => signal.text.isWellFormed())).toBe(true);
        classify(shippedModel(), undefined, other);
        expect(classify(shippedModel(), undefined, sample)).toEqual(result);
      }),
      { seed: 1, numRuns: 300 },
    );
  });

  it.each(['<a ', '<a href=href=', '[url=', '[a](', 'www.', 'a-', 'a\u0301\u0316', 'ﷺ', '$', 'call 1 '])(
    'is read only so far: %j',
    (unit) => {
      const [long, longer] = [10_000, 1_000_000].map((count) => unit.repeat(count));
      const resultFor = (each = '') =>
        classify(shippedModel(), undefined, { content: each, name: each, url: each, email: each });
      expect(resultFor(longer)).toEqual(resultFor(long));
    },
  );
});
