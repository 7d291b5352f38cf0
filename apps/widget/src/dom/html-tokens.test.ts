import { damagedText, fuzz } from '@moderato/testing/fuzz';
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

it('lets only web and mail addresses out of damaged HTML', () =>
  fuzz(
    damagedText('<ol start="3"><a href="https://a.example">a &lt;</a><a href="javascript:x//https://">'),
    (html) => {
      const addresses = htmlTokens(html).flatMap((token) => ('href' in token ? token.href : []));
      expect(addresses.filter((href) => !/^(?:https?:\/\/|mailto:)/i.test(href))).toEqual([]);
    },
  ));
