import { htmlTokens } from './html-tokens';

it.each([
  ['<p>a &lt;b&gt; &amp;amp; &quot;</p>', [{ open: 'p' }, { text: 'a <b> &amp; "' }, { close: 'p' }]],
  ['<a href="https://a.example/?x=1&amp;y" rel="ugc">', [{ open: 'a', href: 'https://a.example/?x=1&y' }]],
  ['<ol start="3">', [{ open: 'ol', start: 3 }]],
  ['<a href="javascript:alert(1)//https://" onclick="x">', [{ open: 'a' }]],
  ['<p href="https://a.example" style="color: red" id="x">', [{ open: 'p' }]],
  ['<script>x</script><img src=x onerror=y><style>', [{ text: 'x' }]],
])('reads %s', (html, tokens) => {
  expect(htmlTokens(html)).toEqual(tokens);
});
