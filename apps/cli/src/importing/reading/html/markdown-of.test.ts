import fc from 'fast-check';
import { Parser } from 'htmlparser2';
import markdownIt from 'markdown-it';
import { markdownOf } from './markdown-of';

// The part of Markdown that comments have.
const reader = markdownIt({ breaks: true }).disable([
  'heading',
  'lheading',
  'hr',
  'entity',
  'image',
  'reference',
]);

function shown(html) {
  let all = '';
  new Parser({ ontext: (text) => (all += text) }).end(reader.render(markdownOf(html)));
  return all;
}

it.each([
  ['<p>One</p>\n<p>Two<br>\nthree</p>', 'One\n\nTwo\nthree'],
  ['One\ntwo\n\n\n    three', 'One\ntwo\n\nthree'],
  ['<b>Bold <i>and</i> </b>so <del>on</del>', '**Bold *and*** so ~~on~~'],
  ['It&#8217;s 2 * 3 &lt; 7 &amp; snake_case', 'It’s 2 * 3 < 7 & snake_case'],
  ['*not* _this_\n&gt; nor\n1986. this', '\\*not\\* \\_this\\_\n\\> nor\n1986\\. this'],
  ['<a href="https://a.example/x_(y)">see [1]</a>', '[see \\[1\\]](https://a.example/x_%28y%29)'],
  ['<a href="https://a.example/_long_/path">https://a.example/_lo...</a>', 'https://a.example/_long_/path'],
  ['<a href="javascript:alert(1)" onclick="x()">Click</a><script>alert(1)</script>', 'Click'],
  ['<img src="x" onerror="alert(1)"><img alt=":)" src="https://a.example/s.gif">', ':)'],
  ['<blockquote><p>A</p><p>B</p></blockquote>C', '> A\n>\n> B\n\nC'],
  ['<ol>\n<li>A</li>\n<li>B<ul><li>C</li></ul></li>\n</ol>', '1. A\n2. B\n\n   - C'],
  ['Use <code>a*`b`</code>', 'Use `` a*`b` ``'],
  ['<pre><code>if (a &lt; b)\n  *c = 1;</code></pre>', '```\nif (a < b)\n  *c = 1;\n```'],
  ['<b>Never closed <a href="https://a.exa', '**Never closed**'],
])('turns %j into %j', (html, markdown) => {
  expect(markdownOf(html)).toBe(markdown);
});

const textOf = (pieces) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 14 }).map((chosen) => chosen.join(''));

it('shows plain text as it was, whatever Markdown would make of it', () => {
  const squeezed = (text) => text.replace(/\s+/g, ' ').trim();
  const check = (text) => expect(squeezed(shown(text.replaceAll('>', '&gt;')))).toBe(squeezed(text));
  fc.assert(fc.property(textOf([...'*_`~[]()\\>-+.#! \n', 'a', '1', 'é']), check), {
    seed: 9,
    numRuns: 2000,
  });
});

it('lets no script, handler or script address through, however the tags are nested', () => {
  const tags = 'b a code pre li ol blockquote svg p br'
    .split(' ')
    .flatMap((tag) => [`<${tag}>`, `</${tag}>`]);
  const harmful = [
    '<a href="javascript:run()">',
    '<script>run()</script>',
    '<img src="run()" onerror="run()">',
  ];
  const pieces = [...tags, ...harmful, '<a href="https://a.example">', '&lt;', '](', '`', 'a', '\n'];
  const check = (html) => expect(markdownOf(html)).not.toMatch(/run|<\/?(?:b|code|pre|li|svg)>/);
  fc.assert(fc.property(textOf(pieces), check), { seed: 9, numRuns: 500 });
});
