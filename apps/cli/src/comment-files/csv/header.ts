import { findColumns, noTextColumn } from '../columns';
import { Lookahead } from '../lookahead';
import type { ReadOptions } from '../read-options';
import type { Line } from '../text/lines';
import { isDelimiterHint, possibleDelimiters } from './delimiters';
import { type CsvRecord, readRecords } from './records';

export interface Header {
  delimiter: string;
  record: CsvRecord;
  /** The sound records of the opening that come before and after it. */
  above: CsvRecord[];
  below: CsvRecord[];
}

/** Tries each opening row with each delimiter: the header names a text column and fits the rows below. */
export async function findHeader(opening: readonly Line[], options: ReadOptions): Promise<Header> {
  const lines = opening.filter((line) => !isDelimiterHint(line));
  const candidates: Header[] = [];
  for (const delimiter of possibleDelimiters(opening, options.delimiter)) {
    const records = await soundRecords(lines, delimiter);
    for (const [at, record] of records.entries()) {
      candidates.push({ delimiter, record, above: records.slice(0, at), below: records.slice(at + 1) });
    }
  }
  const header = best(candidates.filter((candidate) => couldBeHeader(candidate, options)));
  if (header) return header;
  const likeliest = best(candidates);
  throw noTextColumn(likeliest ? filledCells(likeliest.record) : [], options);
}

export function filledCells({ fields }: CsvRecord): string[] {
  return fields.map((field) => field.trim()).filter((field) => field !== '');
}

function couldBeHeader({ record, above }: Header, options: ReadOptions): boolean {
  const cells = filledCells(record);
  const columns = findColumns(cells, options);
  if (columns.text.length === 0) return false;
  // Under a row that is just as full, one usual name is more likely a value, such as a type "comment".
  const known = Object.values(columns).flat().length;
  return known >= Math.min(2, cells.length) || above.every((row) => filledCells(row).length < cells.length);
}

/** A title such as "Comments" could pass for a header of one column, so a real table beats it. */
function best(candidates: readonly Header[]): Header | undefined {
  const rank = ({ record, below }: Header) => {
    const width = record.fields.length;
    const fitting = below.filter(({ fields }) => fields.length === width).length;
    if (filledCells(record).length < 2) return 1;
    if (below.length === 0) return record.line === candidates[0]?.record.line ? 3 : 0;
    return fitting * 2 >= below.length ? 3 : 0;
  };
  return candidates.toSorted((a, b) => rank(b) - rank(a) || a.record.line - b.record.line)[0];
}

async function soundRecords(lines: readonly Line[], delimiter: string): Promise<CsvRecord[]> {
  const records: CsvRecord[] = [];
  for await (const record of readRecords(new Lookahead(lines.values()), delimiter)) {
    if (record.fields.length > 0) records.push(record);
  }
  return records;
}
