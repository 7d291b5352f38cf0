import { MAX_ROW_LINES, MAX_ROW_SIZE } from '../limits';
import type { Lookahead } from '../lookahead';
import type { Flaw } from '../row';
import { isBlank, type Line } from '../text/lines';
import { FieldSplitter } from './field-splitter';

export interface CsvRecord {
  line: number;
  lines: Line[];
  fields: string[];
  flaw?: Flaw;
}

const STRAY: Flaw = {
  code: 'bad_quote',
  detail: 'text follows a closing quote; write a quote in a field as ""',
};
const UNCLOSED: Flaw = { code: 'bad_quote', detail: 'a quoted field is not closed, or has a stray quote' };
const TOO_LONG: Flaw = {
  code: 'row_too_long',
  detail: 'a quoted field is not closed within 1 MiB and 10,000 lines',
};

export async function* readRecords(lines: Lookahead<Line>, delimiter: string): AsyncGenerator<CsvRecord> {
  for await (const line of lines) {
    if (isBlank(line)) continue;
    const record = await readRecord(line, lines, delimiter);
    if (record.flaw || record.fields.some((field) => field.trim() !== '')) yield record;
  }
}

async function readRecord(first: Line, rest: Lookahead<Line>, delimiter: string): Promise<CsvRecord> {
  const splitter = new FieldSplitter(delimiter);
  const lines = [first];
  // Only the first line is blamed; those that its quote swallowed are read again as rows.
  const giveUp = (flaw: Flaw): CsvRecord => {
    rest.putBack(lines.slice(1));
    return { line: first.number, lines: [first], fields: [], flaw: first.flaw ?? flaw };
  };

  let size = first.text.length;
  let state = splitter.add(first.text);
  while (state === 'open') {
    if (size > MAX_ROW_SIZE || lines.length >= MAX_ROW_LINES) return giveUp(TOO_LONG);
    const next = await rest.next();
    if (!next) return giveUp(UNCLOSED);
    lines.push(next);
    size += next.text.length;
    state = splitter.add(next.text);
  }
  if (state === 'stray') return giveUp(lines.length === 1 ? STRAY : UNCLOSED);
  return { line: first.number, lines, fields: splitter.fields, flaw: lines.find(({ flaw }) => flaw)?.flaw };
}
