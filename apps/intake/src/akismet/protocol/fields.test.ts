import { damagedBytes, damagedText, fuzz } from '@moderato/testing/fuzz';
import { findUnstorable } from '@moderato/text';
import fc from 'fast-check';
import { readFields } from './fields';

const FORM = 'application/x-www-form-urlencoded';
const PART = '--b\r\nContent-Disposition: form-data; name="comment_content"\r\n\r\nZo\xeb\r\n--b--\r\n';

it.each([
  [`${FORM}; charset=iso-8859-2`, 'blog_charset=utf-16&comment_author=%C3%A9&comment_content=Zo%EB+a'],
  ['multipart/form-data; boundary=b', PART],
])('reads storable text from any damaged %s', (type, sample) => {
  const calls = fc.record({
    query: damagedText('comment_author=Zo%C3%AB'),
    // What HTTP lets into a header.
    contentType: damagedText(type).map((text) => text.replace(/[^\t -~\x80-\xff]/g, '')),
    body: damagedBytes(Buffer.from(sample, 'latin1')),
  });
  return fuzz(calls, async (call) => {
    const field = await readFields(call);
    expect(findUnstorable(['comment_content', 'comment_author', 'blog_charset'].map(field))).toBeUndefined();
  });
});

it.each(['base64', 'HEX', '__proto__'])('takes %s for no charset', async (name) => {
  const body = Buffer.from(`blog_charset=${name}&comment_content=Zo%EB`);
  expect((await readFields({ query: '', contentType: FORM, body }))('comment_content')).toBe('Zoë');
});
