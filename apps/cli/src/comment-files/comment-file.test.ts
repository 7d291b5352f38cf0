import { UserError } from '@moderato/settings';
import { damagedBytes, fuzz } from '@moderato/testing/fuzz';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { openCommentFile, readRows } from './comment-file';
import type { ReadOptions } from './read-options';
import type { Row } from './row';

type Options = Omit<ReadOptions, 'onNotice'>;

async function read(content: string | Buffer, options: Options = {}, chunkSize = 65_536) {
  const bytes = Buffer.from(content);
  async function* chunks() {
    for (let at = 0; at < bytes.length; at += chunkSize) yield bytes.subarray(at, at + chunkSize);
  }
  const notices: string[] = [];
  const rows: Row[] = [];
  const onNotice = (notice: string) => notices.push(notice);
  for await (const row of (await readRows(chunks(), { ...options, onNotice })).rows) rows.push(row);
  const comments = rows.filter((row) => row.kind === 'comment');
  const outline = rows.map((row) => `${row.line} ${row.kind === 'bad' ? row.code : row.text}`);
  return { rows, comments, outline, notices };
}

describe('a file as people save it', () => {
  const clean = 'id,author,content\n1,Zoë,"Hello, ""you""\nall"\n2,Bob,Très bien\n';
  const withDelimiter = (delimiter: string) => clean.replace(/,(?! )/g, delimiter);

  test.each<[string, string | Buffer]>([
    ['clean', clean],
    ['a byte-order mark', `\uFEFF${clean}`],
    ['UTF-16LE', iconv.encode(clean, 'utf-16le', { addBOM: true })],
    ['UTF-16BE', iconv.encode(clean, 'utf-16be', { addBOM: true })],
    ['UTF-16LE without a mark', iconv.encode(clean, 'utf-16le')],
    ['UTF-16BE without a mark', iconv.encode(clean, 'utf-16be')],
    ['UTF-32', iconv.encode(clean, 'utf-32le', { addBOM: true })],
    ['Windows-1252', iconv.encode(clean, 'windows-1252')],
    ['CRLF', clean.replaceAll('\n', '\r\n')],
    ['CR', clean.replaceAll('\n', '\r')],
    ['no last line break', clean.trimEnd()],
    ['semicolons', withDelimiter(';')],
    ['tabs', withDelimiter('\t')],
    ['pipes', withDelimiter('|')],
    ['spaces around fields', withDelimiter(' , ')],
    ['a sep= line', `sep=~\n${withDelimiter('~')}`],
    ['title rows', `Comments\nExported on Monday, 3 May\n\n${clean}`],
    ['a title row saved by a spreadsheet', `Comments,,\n,,\n${clean}`],
    ['empty rows', `\n${clean.replace('2,Bob', ',,\n\n"","",""\n2,Bob')},,,\n\x1a`],
    ['a padded header in capitals', clean.replace('id,author,content', ' ID , Author ,CONTENT ')],
    ['a delimiter after each row', clean.replace('all"', 'all",').replace('bien', 'bien,')],
    ['the header twice', clean.replace('2,Bob', '\uFEFFid,author,content\n2,Bob')],
    [
      'JSON Lines',
      '\uFEFF{"Author":"Zoë","Text":"Hello, \\"you\\"\\nall"}\r\n\r\n{"author":{"name":"Bob"},"content":"Très bien"}',
    ],
  ])('reads the same with %s', async (_, content) => {
    const { rows } = await read(content, {}, 7);
    expect(rows).toMatchObject([
      { text: 'Hello, "you"\nall', author: { name: 'Zoë', id: undefined } },
      { text: 'Très bien', author: { name: 'Bob', id: undefined } },
    ]);
  });
});

describe('encodings', () => {
  test.each([
    ['windows-1252', 'It’s “fine” – 5 €'],
    ['windows-1250', 'Děkuji za článek, je to přesně to, co jsem potřeboval a šťastně našel'],
    ['windows-1251', 'Спасибо за статью'],
    ['shift_jis', 'とても面白い記事でした。ありがとうございます'],
    ['gbk', '这篇文章写得很好，谢谢你的分享'],
    ['cp949', '좋은 글 감사합니다'],
  ])('detects %s and says what it assumed', async (encoding, text) => {
    const { outline, notices } = await read(iconv.encode(`author,text\nAnn,"${text}"\n`, encoding));
    expect(outline).toEqual([`2 ${text}`]);
    expect(notices).toEqual([expect.stringMatching(/assuming .* --encoding/)]);
  });

  test('takes a given encoding without a word', async () => {
    const { outline, notices } = await read(iconv.encode('text\nΓεια\n', 'cp737'), { encoding: 'cp737' });
    expect([outline, notices]).toEqual([['2 Γεια'], []]);
  });

  test('detects a code page that shows only after megabytes of ASCII', async () => {
    const content = `text\n${`${'plain '.repeat(200)}\n`.repeat(2000)}Grüße\n`;
    const { outline, notices } = await read(iconv.encode(content, 'windows-1252'));
    expect(outline.at(-1)).toBe('2002 Grüße');
    expect(notices).toEqual([expect.stringContaining('line 2002')]);
  });

  test('a damaged byte in UTF-8 costs one row', async () => {
    const content = Buffer.concat([Buffer.from('text\nGrüße\nbad'), Buffer.of(0xff), Buffer.from('\nça va')]);
    expect((await read(content)).outline).toEqual(['2 Grüße', '3 bad_encoding', '4 ça va']);
  });
});

describe('columns', () => {
  test("finds WordPress's, and takes neither the comment's id nor a guest's 0 for the author's", async () => {
    const { comments } = await read(
      'comment_ID,comment_post_ID,comment_author,comment_author_email,comment_author_url,comment_author_IP,' +
        'comment_content,comment_agent,user_id\n7,45,Ann,a@b.example,NULL,192.0.2.1,Hi,Firefox,0',
    );
    expect(comments).toMatchObject([{ text: 'Hi', targetId: '45', fields: { comment_ID: '7' } }]);
    const author = { name: 'Ann', email: 'a@b.example', ip: '192.0.2.1', userAgent: 'Firefox' };
    expect(comments[0]?.author).toEqual(author);
  });

  test("reads the API's own shape", async () => {
    const row = { target_type: 'video', target_id: 4, content: 'Hi', author: { id: 9, user_agent: 'curl' } };
    expect((await read(JSON.stringify(row))).comments).toMatchObject([
      { targetType: 'video', targetId: '4', author: { id: '9', userAgent: 'curl' }, fields: row },
    ]);
  });

  test('takes the columns and the delimiter that it is given', async () => {
    const options = { textColumn: 'remark', authorColumn: 'WHO', delimiter: '^' };
    const { comments } = await read('Who^Remark^text\nAnn^Hi^no', options);
    expect(comments).toMatchObject([{ text: 'Hi', author: { name: 'Ann' } }]);
  });

  test('says which of two text columns it took', async () => {
    const { outline, notices } = await read('message,content\na,b');
    expect([outline, notices]).toEqual([
      ['2 b'],
      [expect.stringContaining('"content" rather than "message"')],
    ]);
  });

  test('a single column may hold unquoted commas', async () => {
    expect((await read('text\nwell, yes\n"a\nb"\ntext')).outline).toEqual([
      '2 well, yes',
      '3 a\nb',
      '5 text',
    ]);
  });
});

describe('a bad row is reported with its line and the rest go on', () => {
  test.each([
    ['too many fields', 'Bob,a,b', 'wrong_field_count'],
    ['an unquoted delimiter at the end', 'Bob,well,', 'wrong_field_count'],
    ['too few fields', 'Bob', 'wrong_field_count'],
    ['no text', 'Bob, ', 'no_text'],
    ['a stray quote', 'Bob,"so" what', 'bad_quote'],
    ['an unclosed quote', 'Bob,"so what', 'bad_quote'],
    ['too much text', `Bob,${'x'.repeat(2 ** 21)}`, 'row_too_long'],
  ])('%s', async (_, row, code) => {
    const { outline } = await read(`author,text\nAnn,"a\r\nb"\n${row}\nCy,c\nDi,"d"\nEd,5" disk`);
    expect(outline).toEqual(['2 a\nb', `4 ${code}`, '5 c', '6 d', '7 5" disk']);
  });

  test.each([3, 12_000])('a quote that never closes swallows none of %i rows', async (count) => {
    const { rows, comments } = await read(`author,text\nAnn,"open\n${'Bob,fine\n'.repeat(count)}`);
    expect([rows[0]?.kind, comments.length]).toEqual(['bad', count]);
  });

  test('two stray quotes that pair up are pointed out', async () => {
    const { notices } = await read('author,text\nAnn,"open\nBob,fine\nCy,5"\n');
    expect(notices).toEqual([expect.stringContaining('lines 2 to 4')]);
  });

  test.each([
    ['{"text": "cut', 'bad_json'],
    ['["text"]', 'bad_json'],
    ['{"text": null}', 'no_text'],
    ['{"author": "Ann"}', 'no_text'],
    ['{"text": "a", "user_id": 12345678901234567890}', 'bad_value'],
  ])('%s', async (row, code) => {
    const { outline } = await read(`${row}\n{"text":"a"}\n\n${row}\n{"text":"b"}\n{"text":"c"}`);
    expect(outline).toEqual([`1 ${code}`, '2 a', `4 ${code}`, '5 b', '6 c']);
  });
});

describe('a file that is no use', () => {
  const folder = mkdtempSync(join(tmpdir(), 'comment-file-'));
  const open = (path: string, options?: Options) => openCommentFile(path, { ...options, onNotice: () => {} });
  afterAll(() => rmSync(folder, { recursive: true }));

  test.each<[string | Buffer, string, Options?]>([
    ['', 'it is empty'],
    ['\uFEFF\n,,\n', 'it is empty'],
    ['PK\x03\x04rest', 'a workbook or a zip archive'],
    [Buffer.from(Array.from({ length: 999 }, (_, at) => at * 7)), 'it is binary'],
    ['[{"text":"a"}]', 'a JSON array'],
    ['{\n "text": "a"\n}', 'spread over several lines'],
    ['<?xml version="1.0"?>', 'XML'],
    ['COMMENT_ID;re\x1bmark\n1;a', 'no text column. Found: "COMMENT_ID", "re mark"'],
    ['id,type,remark\n1,comment,a\n2,comment,b', 'no text column. Found: "id", "type", "remark"'],
    ['{"remark":"a"}', 'no text column. Found: "remark"'],
    ['text\na', 'no column "body"', { textColumn: 'body' }],
    ['text\na', 'no column "who"', { authorColumn: 'who' }],
    ['text\na', 'not a known encoding', { encoding: 'klingon' }],
    ['text\na', '--delimiter must be', { delimiter: ';;' }],
  ])('case %# gets one clear error', async (...[content, message, options]) => {
    const path = join(folder, 'comments.csv');
    writeFileSync(path, content);
    const opening = open(path, options);
    await expect(opening).rejects.toThrow(UserError);
    await expect(opening).rejects.toThrow(message);
  });

  test('so do a missing file and a folder', async () => {
    await expect(open(join(folder, 'missing.csv'))).rejects.toThrow(/missing.csv: there is no such file/);
    await expect(open(folder)).rejects.toThrow('it is a folder');
  });
});

describe('properties', () => {
  const settings = { seed: 20_240_503, numRuns: 200 };
  const unit = fc.constantFrom('a', 'é', '語', '😀', ' ', ',', ';', '\t', '|', '"', '\n');
  const field = fc.string({ unit, maxLength: 12 });

  test('whatever is written is read back, on its true line', async () => {
    const layout = fc.record({
      delimiter: fc.constantFrom(',', ';', '\t', '|'),
      lineEnd: fc.constantFrom('\n', '\r\n', '\r'),
      encoding: fc.constantFrom('utf-8', 'utf-16le', 'utf-16be'),
      addBOM: fc.boolean(),
      chunkSize: fc.integer({ min: 1, max: 40 }),
    });
    const texts = field.filter((text) => text.trim() !== '');
    const property = fc.asyncProperty(fc.array(fc.tuple(texts, field)), layout, async (written, how) => {
      const quote = (value: string) =>
        /["\n]/.test(value) || value.includes(how.delimiter) ? `"${value.replaceAll('"', '""')}"` : value;
      let content = `text${how.delimiter}author\n`;
      const expected = written.map(([text, author]) => {
        const line = content.split('\n').length;
        content += `${quote(text)}${how.delimiter}${quote(author)}\n`;
        return { line, text: text.trim(), fields: { text, author } };
      });
      const bytes = iconv.encode(content.replaceAll('\n', how.lineEnd), how.encoding, how);
      expect((await read(bytes, {}, how.chunkSize)).rows).toMatchObject(expected);
    });
    await fc.assert(property, settings);
  });

  test('no garbage makes a sound row vanish', async () => {
    const property = fc.asyncProperty(fc.array(field), async (garbage) => {
      const content = garbage.map((junk, at) => `${junk}\n"Ann","row ${at}"\n`).join('');
      const { comments } = await read(`author,text\n${content}`);
      const sound = comments.filter(({ text }) => /^row \d+$/.test(text));
      expect(sound).toHaveLength(garbage.length);
    });
    await fc.assert(property, settings);
  });
});

test('blames each of many lines that keep a quote open, and reads the row after them', async () => {
  const { outline } = await read(`author,text\n${'5","\n'.repeat(12_000)}Ann,"Hello"\n`);
  expect([outline.length, ...outline.slice(-2)]).toEqual([12_001, '12001 bad_quote', '12002 Hello']);
});

test.each([
  ['CSV', 'id;author;content\r\n1;Zoë;"Hello; ""you""\nall"\r\n2;Bob;Très bien\r\n'],
  ['JSON Lines', '{"content":"Très bien","author":{"name":"Zoë"}}\n{"content":"Hello","id":2}\n'],
])('damaged %s, in any encoding, gives rows in order, or is refused', (_format, sample) => {
  const files = damagedBytes(
    ...['utf-8', 'utf-16le', 'utf-32be', 'windows-1252'].map((name) => iconv.encode(sample, name)),
  );
  const check = async ([bytes, chunkSize]) => {
    const lines = (await read(bytes, {}, chunkSize)).rows.map(({ line }) => line);
    expect(lines).toEqual(lines.toSorted((a, b) => a - b));
  };
  return fuzz(fc.tuple(files, fc.integer({ min: 1, max: 200 })), check, UserError);
});
