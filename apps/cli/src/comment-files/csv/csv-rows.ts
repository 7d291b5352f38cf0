import { excerpt, plural } from '@moderato/text';
import type { Lookahead } from '../lookahead';
import type { ReadOptions } from '../read-options';
import type { Row } from '../row';
import type { Line } from '../text/lines';
import { isDelimiterHint } from './delimiters';
import { filledCells, findHeader, type Header } from './header';
import { type CsvRecord, readRecords } from './records';
import { Table } from './table';

export async function readCsv(
  lines: Lookahead<Line>,
  opening: readonly Line[],
  options: ReadOptions,
): Promise<AsyncIterable<Row>> {
  const header = await findHeader(opening, options);
  const table = new Table(header, options);

  const titles = opening.filter((line) => line.number < header.record.line && !isDelimiterHint(line));
  if (titles[0]) {
    const skipped = `${plural(titles.length, 'line')} above it ("${excerpt(titles[0].text, 40)}")`;
    options.onNotice(`the header is on line ${header.record.line}; skipped ${skipped}.`);
  }
  const lastOfHeader = header.record.lines.at(-1);
  for await (const line of lines) if (line === lastOfHeader) break;

  async function* rows(): AsyncGenerator<Row> {
    for await (const record of readRecords(lines, header.delimiter)) {
      if (repeatsHeader(record, header)) {
        options.onNotice(`line ${record.line} repeats the header and is skipped.`);
        continue;
      }
      if (mayHideRows(record, header)) {
        const last = record.line + record.lines.length - 1;
        options.onNotice(
          `lines ${record.line} to ${last} are read as one row; check its quotes if they are several.`,
        );
      }
      yield table.toRow(record);
    }
  }
  return rows();
}

/** As it does in files that were joined. In a single column, the same word may be a comment. */
function repeatsHeader(record: CsvRecord, header: Header): boolean {
  const names = header.record.fields;
  const same =
    record.fields.length === names.length && record.fields.every((it, at) => it.trim() === names[at]?.trim());
  return same && filledCells(record).length > 1;
}

/** An unclosed quote that a later stray one happens to close is valid CSV, so it can only be pointed out. */
function mayHideRows({ lines }: CsvRecord, { delimiter, record }: Header): boolean {
  const width = record.fields.length;
  const looksLikeRow = ({ text }: Line, at: number) => {
    const count = text.split(delimiter).length;
    return at === 0 ? count >= width : count === width;
  };
  return width > 1 && lines.length > 1 && lines.every(looksLikeRow);
}
