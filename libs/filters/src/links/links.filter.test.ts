import { resolvePolicy, type LinksConfig } from '@moderato/policy';
import { aComment } from '@moderato/testing';
import fc from 'fast-check';
import type { Finding } from '../chain/filter';
import { linksFilter } from './links.filter';

function check(content: string, links: object = {}, url: string | null = null): Finding {
  const comment = aComment(content);
  comment.personal.author.url = url;
  return linksFilter(resolvePolicy({ filters: { links } }).filters.links as LinksConfig).check(
    comment,
  ) as Finding;
}

const linksOf = (content: string, config = {}) =>
  check(content, config).hits.find(({ name }) => name === 'has_link')?.excerpts ?? [];

it.each([
  'https://a.example/x?y=1#z',
  'HTTP://A.EXAMPLE',
  'http://[2001:db8::1]:8080/x',
  'ftp://a.example',
  'https://a.example/wiki/Go_(game)',
  'https://a.example/web/2020/http://b.example',
  'www.a.example',
  'spam.example.com',
  'EXAMPLE.COM',
  'example.co.uk',
  'example.cz',
  'bestpills.online',
  't.me/example',
  'пример.рф',
  'example[.]com',
  'example (dot) click',
  'example dot com',
  'spam dot example dot org',
  'example . com/x',
  'hxxp://a.example',
  'hxxps[://]a[.]example/x',
  'ｅｘａｍｐｌｅ．ｃｏｍ',
  'exam\u200Bple.com',
  'example。com',
])('finds %j', (link) => {
  expect(linksOf(`Look:  ${link}, now.`)).toEqual([link]);
});

it.each([
  'node.js, README.md, main.py, build.sh, lib.rs and src/main.py/',
  'The end.Next sentence.It is.so it goes.In short.Net income',
  'v1.2.3, 10.0.19041.1, 3.14 and 5.pm',
  'first.co+tag@mail.example.com',
  'a < b > c',
  'ASP.NET, System.IO, java.net.URL, socket.io, logger.info("x") and this.store',
  'e.g. i.e. U.S.A. a.s.a.p.',
  'The dot com bubble, written in dot net. Get a .com domain. Net gain.',
  '[the docs](README.md), [top](#top), <a href="/about">us</a> and handlers[i](event.data)',
  'http:// alone',
])('finds no link in %j', (content) => {
  expect(linksOf(content)).toEqual([]);
});

it.each([
  ['[here](https://a.example "title")', ['https://a.example']],
  ['[https://a.example](https://a.example)', ['https://a.example']],
  ['[example.com](https://www.example.com/page)', ['https://www.example.com/page']],
  ['[example.org](https://a.example)', ['example.org', 'https://a.example']],
  ['[![](//a.example/i.png)](//b.example)', ['//a.example/i.png', '//b.example']],
  ['<https://a.example>', ['https://a.example']],
  ["<A rel=x\nHREF='http://a.example'><b>http://a.example</b></a>", ['http://a.example']],
  ['<a href="http://a.example">x</a> http://a.example', ['http://a.example', 'http://a.example']],
  ['[url]a.example[/url]', ['a.example']],
  ['[URL="http://a.example"]http://a.example[/URL]', ['http://a.example']],
  [
    'http://a.example,http://b.example/xhttp://c.example',
    ['http://a.example', 'http://b.example/x', 'http://c.example'],
  ],
  ['_example.com_ and example.com(cheap)', ['example.com', 'example.com']],
  ['请看example.com谢谢', ['example.com']],
  ['wow...example.com.Next', ['example.com']],
])('reads %j', (content, links) => {
  expect(linksOf(content)).toEqual(links);
});

it('counts only http and https without bare_domains', () => {
  const content =
    'www.example.com example[.]com hxxp://a.example [url]b.example[/url] http://x Https://c.example';
  expect(linksOf(content, { bare_domains: false })).toEqual(['Https://c.example']);
});

it.each([
  [0, 'ham', 0, []],
  [1, 'ham', 0, [['has_link', undefined]]],
  [
    2,
    'ham',
    0,
    [
      ['has_link', undefined],
      ['links_over_soft_limit', 'hold'],
    ],
  ],
  [
    3,
    'spam',
    1,
    [
      ['has_link', undefined],
      ['links_over_hard_limit', 'spam'],
    ],
  ],
])('judges %d links by the limits', (count, status, score, rules) => {
  const config = { soft_limit: 1, hard_limit: 2, allowed_domains: ['ours.example'] };
  const finding = check(`https://www.ours.example ${'http://a.example '.repeat(count)}`, config);
  expect([finding.status, finding.score, finding.hits.map(({ name, action }) => [name, action])]).toEqual([
    status,
    score,
    rules,
  ]);
});

describe('domain lists', () => {
  const lists = {
    blocked_domains: '*.Bad.example\nbücher.example\nzip\n192.0.2.1\nads.good.example',
    allowed_domains: ['good.example', 'fine.bad.example'],
  };

  it.each([
    'https://bad.example',
    'https://a.b.BAD.example.:8080/x',
    'bad.example',
    'bad[.]example',
    '**http://bad.example**',
    'http://bad.example谢谢',
    'http://files。zip',
    'http://b%61d.example',
    'http://xn--bcher-kva.example',
    'http://BÜCHER.example',
    'http://0xC0000201/',
    'https://files.zip',
    'https://ads.good.example',
    'https://good.example@bad.example',
    "https://good.example:x'@y@bad.example/",
    'https://bad.example\\@good.example',
    '[x](https://good.example\\@bad.example)',
    '[x](https://bad&#46;example)',
    '<a href="https:bad.example">x</a>',
    '[bad.example](https://good.example)',
    `https://${'a'.repeat(5000)}@bad.example`,
  ])('block link %#', (content) => {
    const finding = check(content, lists);
    expect(finding).toMatchObject({ status: 'blatant', score: 1 });
    expect(finding.hits).toContainEqual(expect.objectContaining({ name: 'blocked_domain', action: 'spam' }));
  });

  it.each([
    'https://notbad.example',
    'https://good.example.other.example',
    'https://other.example/good.example',
  ])('neither block nor allow %j', (content) =>
    expect(check(content, lists).hits.map(({ name }) => name)).toEqual(['has_link']),
  );

  it.each([
    'https://good.example.',
    'https://bad.example@good.example',
    'https://fine.bad.example',
    'photos.zip',
  ])('let %j pass', (content) => expect(check(content, lists).hits).toEqual([]));

  it("check the author's URL, and do not count it", () => {
    expect(check('Hi', lists, 'www.bad.example/me').hits).toMatchObject([{ name: 'blocked_domain' }]);
    expect(check('Hi', { ...lists, soft_limit: 0 }, 'https://other.example').hits).toEqual([]);
  });
});

it.each([
  ['allow', undefined, 'ham'],
  ['hold', 'hold', 'ham'],
  ['spam', 'spam', 'spam'],
])('reports a tag under html: %s', (html, action, status) => {
  const finding = check('<b>Hi</B><img/src=x>', { html });
  expect(finding).toMatchObject({
    status,
    hits: [{ name: 'html_tag', excerpts: ['<b>', '</B>', '<img/src=x>'] }],
  });
  expect(finding.hits[0]?.action).toBe(action);
});

it.each(['a < b > c', 'I <3 you >_<', '<me@mail.example>', '&lt;b&gt;'])('sees no tag in %j', (content) => {
  expect(check(content).hits).toEqual([]);
});

it('quotes only what the comment has', () => {
  const piece = fc.constantFrom(
    ...'http://|a|.com|[.]| dot |[|](|)|<a href=|>|[url]|@|\\|\u200B|．|&#46;|😀| '.split('|'),
  );
  const property = fc.property(fc.array(piece, { maxLength: 30, size: 'max' }), (pieces) => {
    const content = pieces.join('');
    return linksOf(content).every((link) => link !== '' && link.isWellFormed() && content.includes(link));
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
