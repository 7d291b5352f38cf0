import { UserError } from '@moderato/settings';
import { excerpt } from '@moderato/text';
import type { SaxesTagPlain } from 'saxes';
import type { Entry, Format } from '../entry';
import { Records, type Layout, type XmlRecord } from './records';
import { StrictParser } from './strict-parser';

export interface XmlFormat {
  name: Format;
  layout: Layout;
  /** Undefined for a record that says nothing about comments. */
  entryOf(record: XmlRecord): Entry | undefined;
}

/** Resolves once the root element has told the format. */
export async function readXml(
  text: AsyncIterator<string>,
  formatOf: (root: SaxesTagPlain) => XmlFormat | undefined,
): Promise<{ format: Format; entries: AsyncIterable<Entry> }> {
  let known: { format: XmlFormat; records: Records } | undefined;
  const begin = (root: SaxesTagPlain) => {
    const format = formatOf(root);
    if (format) return { format, records: new Records(format.layout) };
    throw new UserError(
      `it is XML or HTML (<${excerpt(root.name, 40)}>), but no export of WordPress or Disqus.`,
    );
  };
  const parser = new StrictParser({
    open: (tag, line) => (known ??= begin(tag)).records.open(tag, line),
    text: (piece) => known?.records.text(piece),
    close: () => known?.records.close(),
  });
  const readOn = async () => {
    const piece = await text.next();
    if (piece.done) parser.end();
    else parser.write(piece.value);
    return !piece.done;
  };

  // The parser refuses to end without a root.
  while (!known) await readOn();
  const { format, records } = known;
  async function* entries(): AsyncGenerator<Entry> {
    do yield* records.ended.splice(0).flatMap((record) => format.entryOf(record) ?? []);
    while (await readOn());
  }
  return { format: format.name, entries: entries() };
}
