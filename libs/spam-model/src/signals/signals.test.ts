import { read } from '../reading/comment';
import type { Sample } from '../sample';
import { SIGNAL_BUCKETS } from '../features/space';
import { SIGNALS, type Signal } from './catalogue';
import { signalsOf } from './signals-of';

type Given = string | Partial<Sample>;

const signalsFor = (given: Given) =>
  signalsOf(
    read({
      content: '',
      name: null,
      url: null,
      email: null,
      ...(typeof given === 'string' ? { content: given } : given),
    }),
  );
const links = (count: number, host = (at: number) => `s${at}.test`) =>
  Array.from({ length: count }, (_, at) => `http://${host(at)}/x`).join(' ');
const by = (name: string, url: string | null = null, content = '') => ({ name, url, content });

/** For each signal, a comment that has it and a near miss. */
const CASES: Record<Signal, [Given, Given]> = {
  link: ['at quux.com/page', 'https://github.com/a/b'],
  severalLinks: [links(2), links(1)],
  manyLinks: [links(5), links(4)],
  repeatedLink: [links(3, () => 'one.test'), links(3)],
  referenceLink: ['https://en.wikipedia.org/wiki/Cat', 'https://wikipedia.org.quux.test/Cat'],
  keywordAnchor: [
    '<a href="http://q.test/">garden gnomes</a>',
    '<a href="http://q.test/">http://q.test/</a>',
  ],
  businessAnchor: ['[cheap flights](http://q.test)', 'Use the [checkbox hack tutorial](http://q.test)'],
  pointerAnchor: ['[this post](http://q.test)', '[gnomes](http://q.test)'],
  anchorInAddress: ['[garden gnomes](http://gardengnomes.test)', '[garden gnomes](http://q.test)'],
  anchorIsName: [
    by('Gnome Hut', null, '[gnome hut](http://q.test)'),
    by('Ann', null, '[gnome hut](http://q.test)'),
  ],
  hiddenLink: ['Hello<a href="http://q.test">.</a>', '<a href="http://q.test">Hello</a>'],
  bbcode: ['[url=http://q.test]gnomes[/url]', 'a[url] = 1'],
  unquotedHref: ['<a href=http://q.test>gnomes</a>', '<a href="http://q.test">gnomes</a>'],
  appendedLink: ['Nice. [gnomes](http://q.test)', 'Nice. [Gnomes](http://q.test) do that too.'],
  introducedLink: ['See http://q.test/a', 'Gnomes http://q.test/a'],
  homePageLink: ['http://q.test/.', 'http://q.test/a'],
  articleLink: ['http://q.test/2020/01/gnomes', 'http://q.test/gnomes'],
  tradeLink: ['http://bigcasinohall.test', 'http://specialists.test'],
  businessLink: ['http://acmeplumbing.test', 'http://acme.test'],
  shortenedLink: ['bit.ly/abc', 'http://rabbit.ly/abc'],
  cheapLink: ['http://q.xyz', 'http://xyz.test'],
  bareLinks: ['wow http://q.test', 'See http://q.test'],
  linkToOwnSite: [by('A', 'q.test', 'https://www.q.test/'), by('A', 'q.test', 'https://q.test/notes')],
  wovenLink: ['Try the [gnome finder](http://q.test).', 'Hi. [gnome finder](http://q.test)'],
  flatteryWithLink: ['Great post http://q.test', 'Great post'],
  linkWithoutDiscussion: ['Gnomes http://q.test', 'I disagree, because http://q.test'],
  namedDomain: ['go to gnomes (dot) com', 'I use ASP.NET'],
  signatureLink: ['My web site: [gnomes](http://q.test)', 'My site is down: http://q.test'],

  site: [by('Ann', 'http://q.test'), by('Ann', 'not an address')],
  deepSite: [by('A', 'http://q.test/a/b-c.html'), by('A', 'http://q.test/blogs/ann/')],
  tradeSite: [by('A', 'http://q.test/payday-loans'), by('A', 'http://q.test')],
  businessSite: [by('A', 'http://acmeroofing.test'), by('A', 'http://acme.test')],
  cheapSite: [by('A', 'http://q.top'), by('A', 'http://q.org')],
  profileSite: [by('A', 'http://q.test/member.php?id=3'), by('A', 'http://q.test/about')],
  personalSite: [by('Ann Quill', 'https://annquill.test'), by('Ann Quill', 'https://q.test')],
  flatteryWithSite: [by('A', 'q.test', 'Nice article'), by('A', null, 'Nice article')],
  siteWithoutDiscussion: [by('A', 'q.test', 'Wow'), by('A', 'q.test', 'There is a typo')],
  longSite: [by('A', 'the-gnome-hut.test'), by('A', 'gnome-hut.test')],
  capitalisedSite: [by('A', 'http://Www.q.test'), by('A', 'http://www.q.test/Ann')],
  tradeName: [by('online casino'), by('Cassie')],
  businessName: [by('Roof repair'), by('Ruth Pair')],
  personalName: [by('Maria Quill'), by('Maria Cleaning Services')],
  keywordName: [by('garden gnomes', 'gardengnomes.test'), by('Ann Quill', 'annquill.test')],
  longName: [by('how to grow gnomes'), by('Juan de la Cruz')],
  generatedName: [by('Robertvug'), by('Robert')],
  addressName: [by('gnomes.com'), by('J.Comer')],
  disposableMail: [{ email: 'a@box.Mailinator.com' }, { email: 'a@gmail.com' }],

  trade: ['ＶＩＡＧＲＡ', 'a specialist'],
  muchTrade: ['casino poker roulette', 'casino casino casino'],
  muchBusiness: ['buy cheap shoes online', 'buy milk'],
  flattery: ['Thanks for sharing', 'Thanks for the fix'],
  muchFlattery: ['Great post, very informative, keep it up', 'Great post'],
  boilerplate: ['What a fastidious text', 'What a text'],
  muchBoilerplate: ['A fastidious weblog', 'A weblog'],
  solicitation: ['Visit my website', 'Visit my aunt'],
  muchSolicitation: ['We offer gnomes, order now', 'We offer gnomes'],
  discussion: ["It doesn't load", 'It loads'],
  muchDiscussion: ['I think that is wrong, but why does it run?', 'I think so'],
  technical: ['the compiler', 'the gardener'],
  muchTechnical: ['the compiler throws a null exception', 'the compiler'],
  code: ['so $x^2$ grows', 'it costs $20, or $30'],
  reply: ['> as you said\nYes', 'a > b'],
  contact: ['Telegram: @gnome_hut', 'It was 2020-01-02 10:30'],
  money: ['earn $500', 'echo $1'],
  styled: ['𝐠𝐧𝐨𝐦𝐞𝐬', 'let 𝐱 be a vector'],
  mixedScripts: ['grеat gnоmes', 'Привет, React; 5 μs and 10 kΩ'],
  invisible: ['gno\u200Bmes', 'می\u200Cخواهم'],
  brokenLines: ['what a \r\nday', 'What a day.\r\nyes'],
  repetitive: ['red gnome '.repeat(20), 'red gnome '.repeat(3)],
  spinSyntax: ['{Nice|Great} page', 'if (a || b) {}'],
  short: ['Thanks a lot', 'one two three four five six seven'],
  long: ['word '.repeat(15), 'word '.repeat(14)],
  veryLong: ['word '.repeat(31), 'word '.repeat(30)],
  shouting: ['LOOK AT THIS', 'the HTTP API is fine'],
  anyAddress: ['https://github.com/a', '[up](/docs) or <a href="mailto:a@b.test">mail</a>'],
};

describe('signals', () => {
  it.each(Object.entries(CASES))('%s is found, and not in a near miss', (signal, [found, missed]) => {
    expect(signalsFor(found)).toContain(signal);
    expect(signalsFor(missed)).not.toContain(signal);
  });

  it('are the same for a link in HTML and in Markdown', () => {
    expect(
      signalsFor('<p>Try the <a href="http://q.test/a" rel="nofollow">gnome finder</a> now</p>'),
    ).toEqual(signalsFor('Try the [gnome finder](http://q.test/a) now'));
  });

  it('each have a reserved bucket of their own', () => {
    const buckets = Object.values(SIGNALS).map(([bucket]) => bucket);
    expect(new Set(buckets).size).toBe(buckets.length);
    expect(buckets.filter((bucket) => bucket < 1 || bucket >= SIGNAL_BUCKETS)).toEqual([]);
  });
});
