import fc from 'fast-check';
import { renderComment, renderMasked } from './render';

const link = (href, text = href) => `<a href="${href}" rel="nofollow ugc noopener">${text}</a>`;
const inOneLine = (html) => html.replace(/>\n/g, '>').trim();

it.each([
  ['*a* **b** ~~c~~ `<d>`', '<p><em>a</em> <strong>b</strong> <s>c</s> <code>&lt;d&gt;</code></p>'],
  ['one\ntwo\n\nthree', '<p>one<br>two</p><p>three</p>'],
  ['> said', '<blockquote><p>said</p></blockquote>'],
  ['- a\n- b', '<ul><li>a</li><li>b</li></ul>'],
  ['3. a', '<ol start="3"><li>a</li></ol>'],
  ['```admin-only\n<b>\n```', '<pre><code>&lt;b&gt;\n</code></pre>'],
  ['\\*a\\*', '<p>*a*</p>'],
  ['[a](https://a.example/?b=1&c=2)', `<p>${link('https://a.example/?b=1&amp;c=2', 'a')}</p>`],
  ['[a](<https://a.example/b c>)', `<p>${link('https://a.example/b%20c', 'a')}</p>`],
  ['See https://a.example/b.', `<p>See ${link('https://a.example/b')}.</p>`],
  ['https://a.example/%66', `<p>${link('https://a.example/%66')}</p>`],
  ['<me@a.example>', `<p>${link('mailto:me@a.example', 'me@a.example')}</p>`],
  ['![a](https://a.example/b.png)', `<p>!${link('https://a.example/b.png', 'a')}</p>`],
  ['[a]()', '<p>a</p>'],
])('formats %j', (content, html) => {
  expect(inOneLine(renderComment(content))).toBe(html);
});

it.each([
  '<script>alert(1)</script>',
  '<img src=x onerror=alert(1)>',
  '# Heading',
  '---',
  '&lt; &#102;',
  'a.example, me@a.example, ftp://a.example and //a.example',
  '[a]: /b',
  '[a](javascript:alert(1))',
  '[a](JaVaScRiPt:alert(1))',
  '<javascript:alert(1)>',
  '[a](data:text/html,b)',
  '[a](/admin)',
  '[a](//a.example)',
  '[a](https:a.example)',
  '[a](https&#58;//a.example)',
  `${'>'.repeat(16)} deep`,
  `${'- '.repeat(8)}deep`,
  `${'*a '.repeat(20)}b${' c*'.repeat(20)}`,
])('leaves %j as text', (content) => {
  const escaped = content.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
  expect(renderComment(content)).toBe(`<p>${escaped}</p>\n`);
});

it.each([
  ['darn', '****', '<p>****</p>'],
  ['darn it, darn', '**** it, ****', '<p>**** it, ****</p>'],
  ['adarnb and cdarnd', 'a****b and c****d', '<p>a****b and c****d</p>'],
  ['d it', '* it', '<p>* it</p>'],
  ['**darn** *it*', '******** *it*', '<p><strong>****</strong> <em>it</em></p>'],
  ['d*rn d*rn', '**** ****', '<p>**** ****</p>'],
  ['😀 `darn`', '😀 `****`', '<p>😀 <code>****</code></p>'],
  ['𝐝𝐚𝐫𝐧 *it*', '**** *it*', '<p>**** <em>it</em></p>'],
  ['[darn](https://a.example)', '[****](https://a.example)', `<p>${link('https://a.example', '****')}</p>`],
  ['https://darn.example', 'https://****.example', '<p>https://****.example</p>'],
  ['\uFDD0 darn', '\uFDD0 ****', '<p>\uFFFD ****</p>'],
])('keeps the asterisks that mask %j', (original, masked, html) => {
  expect(inOneLine(renderMasked(original, masked))).toBe(html);
});

it('writes only the listed tags, in balance, whatever is typed', () => {
  const marks = [...'*_~`[]()<>!"\'\\&#-: \n\ta', '```', '> ', '1. ', '](', ' "', 'onclick=', '\uFDD0'];
  const pieces = fc.constantFrom(...marks, 'https://a.example', 'mailto:', 'javascript:', 'a@b.example');
  const anchor =
    /<a href="(?:https?:\/\/|mailto:)[^"<>\s]*"(?: title="[^"<>]*")? rel="nofollow ugc noopener">/g;
  const others = /<\/?(?:p|br|em|strong|s|code|pre|blockquote|ul|ol|li)>|<ol start="\d+">|<\/a>/g;
  fc.assert(
    fc.property(fc.array(pieces, { maxLength: 60, size: 'max' }), (parts) => {
      const html = renderComment(parts.join(''));
      expect(html.replace(anchor, '').replace(others, '')).not.toMatch(/[<>"]/);
      expect(html.split(/<(?!\/|br)/).length).toBe(html.split('</').length);
    }),
    { seed: 4, numRuns: 2000 },
  );
});
