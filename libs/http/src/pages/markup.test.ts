import { markup } from './markup';

it('escapes texts, in lists and attributes too, and keeps markup', () => {
  const items = ['<b>', markup`<i>${'&amp;'}</i>`, null, false];
  expect(markup`<p title="${`"'`}">${items}</p>`.html).toBe(
    '<p title="&quot;&#39;">&lt;b&gt;<i>&amp;amp;</i></p>',
  );
});
