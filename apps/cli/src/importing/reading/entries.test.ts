import { UserError } from '@moderato/settings';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { gzipSync } from 'node:zlib';
import { disqus, disqusPost, disqusThread, wxr, wxrComment, wxrPost } from '../test-support/files';
import { read } from '../test-support/read';

const TEXT = 'Très bien, “Zoë”';
const fileWith = (content) => wxr(wxrPost(7, [wxrComment(1, { content })]));
const clean = fileWith(TEXT);
const declaring = (encoding, file = clean) => file.replace('UTF-8', encoding);
const contentOf = async (...given) => (await read(...given)).comments.map(({ content }) => content);

describe('XML as it comes', () => {
  it.each([
    ['gzipped', gzipSync(clean)],
    ['with a byte-order mark', `\uFEFF${clean}`],
    ['after blank lines', `\n\n${clean}`],
    ['with no declaration', clean.replace(/^.*\n/, '')],
    ['with another prefix', clean.replace(/(?<=<|<\/|xmlns:)wp\b/g, 'w')],
    ['in UTF-16', iconv.encode(declaring('UTF-16'), 'utf-16le', { addBOM: true })],
    ['in a declared code page', iconv.encode(declaring('ISO-8859-1'), 'windows-1252')],
    ['in a code page that calls itself UTF-8', iconv.encode(clean, 'windows-1252')],
    ['in UTF-8 that calls itself a code page', declaring('windows-1252')],
    [
      'with control characters',
      clean.replace('bien', 'b\x00i\x1ben\uFFFF').replace('<item>', '<item>&#8;') + '\x1a',
    ],
  ])('%s', async (_, file) => {
    for (const chunkSize of [1, 65_536]) expect(await contentOf(file, {}, chunkSize)).toEqual([TEXT]);
  });

  it('reads a declared or given encoding of another script', async () => {
    const text = 'こんにちは、世界';
    expect(await contentOf(iconv.encode(declaring('Shift_JIS', fileWith(text)), 'shift_jis'), {}, 3)).toEqual(
      [text],
    );
    expect(await contentOf(iconv.encode(fileWith('Да'), 'koi8-r'), { encoding: 'koi8-r' })).toEqual(['Да']);
  });

  it('reads a few comments in a code page among UTF-8, and says so', async () => {
    const [start, end] = wxr(
      wxrPost(
        7,
        ['Žluť', 'Čau', 'Café'].map((content, at) => wxrComment(at + 1, { content })),
      ),
    ).split('é');
    const file = Buffer.concat([Buffer.from(start), Buffer.of(0xe9), Buffer.from(end)]);
    expect(await contentOf(file)).toEqual(['Žluť', 'Čau', 'Café']);
    expect((await read(file)).notices).toEqual([expect.stringContaining('parts are not UTF-8')]);
  });
});

describe('a broken file', () => {
  const external = '<!DOCTYPE rss [<!ENTITY secret SYSTEM "secret.txt">]>\n<rss';

  it.each([
    ['a stray character', `\`${clean}`, /^line 1, column \d: /],
    ['an unquoted attribute', clean.replace('<item>', '<item a=1>'), /^line 3, column 9: unquoted attribute/],
    ['a wrong end tag', clean.replace('</item>', '</post>'), /^line 5, column 7: unexpected close tag/],
    ['a bare ampersand', clean.replace('<item>', '<item>a & b'), /^line 3, column 7: .*an &/],
    ['an early end', clean.slice(0, clean.indexOf('</item>')), /^line 4, column \d+: the file is cut short/],
    ['an external entity', clean.replace('<rss', external), /^line 2, column \d+: it declares entities/],
    ['endless nesting', clean.replace('<item>', '<a>'.repeat(100)), /nested more than 64 deep/],
    ['a feed', '<?xml version="1.0"?><rss><channel/></rss>', /<rss>.*no export of WordPress or Disqus/],
    ['a web page', '<!DOCTYPE html>\n<html><body>Sign in</body></html>', /<html>.*no export/],
    ['cut gzip', gzipSync(clean).subarray(0, -20), /gzip data is damaged or cut short/],
    ['nothing', '', /empty/],
  ])('with %s is refused', async (_, file, message) => {
    await expect(read(file)).rejects.toThrow(message);
  });

  it('skips a text that is too long or too deep to convert', async () => {
    for (const text of ['a'.repeat(60_001), '<b>'.repeat(70_000)])
      expect((await read(fileWith(text))).skipped).toEqual(['4 too_long']);
  });
});

describe('any damage', () => {
  const html = '<p>Zoë &amp; <a href="https://a.example">I</a></p>';
  const samples = {
    WordPress: wxr(wxrPost(7, [wxrComment(1, { content: html, parent: 2 }), wxrComment(2)])),
    Disqus: disqus(disqusThread(1), disqusPost(1, { message: html, parent: 2 }), disqusPost(2)),
    CSV: 'id,parent_id,date,status,page_url,text\n1,2,2014-04-29 15:21,spam,https://a.example/b,"Zoë, <b>I</b>"\n2,,5 May 2014,1,,Hi\n',
    'JSON Lines': `{"origin_id":"${'0'.repeat(8)}-0000-0000-0000-${'0'.repeat(12)}","status":"held","content":"Hi","author":{"name":"Zoë"}}\n{"id":2,"text":"Hi","date":1398784887}\n`,
  };
  const splinter = fc.oneof(
    fc.uint8Array({ maxLength: 4 }),
    fc.constantFrom(
      '<',
      '</',
      '>',
      '&',
      '&#xD800;',
      ']]>',
      '<![CDATA[',
      '"',
      '\n',
      ',',
      'null',
      '\\ud800',
      '<item>',
      '<post>',
    ),
  );
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(12), splinter), { minLength: 1, maxLength: 4 });

  it.each(Object.entries(samples))(
    'to %s gives comments that can be stored, or an error for the user',
    async (_, sample) => {
      let readable = 0;
      const check = async (changes, isZipped, chunkSize) => {
        const bytes = changes.reduce((file, [place, length, insert]) => {
          const at = place % file.length;
          return Buffer.concat([file.subarray(0, at), Buffer.from(insert), file.subarray(at + length)]);
        }, Buffer.from(sample));
        const result = await read(isZipped ? gzipSync(bytes) : bytes, {}, chunkSize).catch((error) => error);
        if (!result.comments) return expect(result).toBeInstanceOf(UserError);
        readable += result.comments.length;
        expect(JSON.stringify(result.comments)).not.toMatch(/(?<!\\)\\u(0000|d[89a-f])/);
      };
      await fc.assert(fc.asyncProperty(edits, fc.boolean(), fc.integer({ min: 20, max: 900 }), check), {
        seed: 9,
        numRuns: 200,
      });
      expect(readable).toBeGreaterThan(10);
    },
  );
});
