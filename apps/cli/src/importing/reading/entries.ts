import { Lookahead, readRows, toNarrowBytes } from '../../comment-files';
import type { Reading } from '../options';
import { disqusFormat } from './disqus';
import type { Entry, Format } from './entry';
import { gunzipped } from './gunzip';
import { rowEntries } from './rows/row-entries';
import { wordPressFormat } from './wordpress';
import { readXml } from './xml/read-xml';
import { xmlText } from './xml/xml-text';

const HEAD_BYTES = 4096;
// A few stray characters before a declaration make it broken XML, and not a table.
const XML_START = /^\s*(?:<(?:[?!]|[a-z][\w:-]*(?:\s*\/?>\s*<|\s+[\w:-]+=|>\s*$))|.{1,3}<\?xml\s)/im;

/** Tells the format by the content, since a pipe has no name and a name is often wrong. */
export async function readEntries(
  bytes: AsyncIterable<Buffer>,
  options: Reading,
): Promise<{ format: Format; entries: AsyncIterable<Entry> }> {
  const narrow = await toNarrowBytes(gunzipped(bytes), options.encoding);
  const chunks = new Lookahead(narrow.chunks[Symbol.asyncIterator]());
  const head = Buffer.concat(await chunks.peek(HEAD_BYTES, ({ length }) => length)).toString(
    'utf8',
    0,
    HEAD_BYTES,
  );
  const decided = { ...options, encoding: narrow.encoding };
  if (XML_START.exec(head)?.index === 0) {
    return readXml(
      xmlText(chunks, head, decided),
      (root) => wordPressFormat(root, options) ?? disqusFormat(root, options),
    );
  }
  const { format, rows } = await readRows(chunks[Symbol.asyncIterator](), {
    ...decided,
    allowsEmptyText: true,
  });
  return { format: format === 'csv' ? 'CSV' : 'JSON Lines', entries: rowEntries(rows, options) };
}
