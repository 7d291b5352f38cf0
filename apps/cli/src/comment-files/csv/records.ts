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

/** Where the last search for a closing quote failed. Any that starts before there would go the same way. */
interface DeadEnd {
  line: number;
  flaw: Flaw;
}

export async function* readRecords(lines: Lookahead<Line>, delimiter: string): AsyncGenerator<CsvRecord> {
  const deadEnd: DeadEnd = { line: 0, flaw: UNCLOSED };
  for await (const line of lines) {
    if (isBlank(line)) continue;
    const record = await readRecord(line, lines, delimiter, deadEnd);
    if (record.flaw || record.fields.some((field) => field.trim() !== '')) yield record;
  }
}

async function readRecord(
  first: Line,
  rest: Lookahead<Line>,
  delimiter: string,
  deadEnd: DeadEnd,
): Promise<CsvRecord> {
  const splitter = new FieldSplitter(delimiter);
  const lines = [first];
  // Only the first line is blamed; those that its quote swallowed are read again as rows.
  const giveUp = (flaw: Flaw): CsvRecord => {
    const last = lines.at(-1) ?? first;
    if (last !== first) Object.assign(deadEnd, { line: last.number, flaw });
    rest.putBack(lines.slice(1));
    return { line: first.number, lines: [first], fields: [], flaw: first.flaw ?? flaw };
  };

  let size = first.text.length;
  let state = splitter.add(first.text);
  if (state === 'open' && first.number < deadEnd.line) return giveUp(deadEnd.flaw);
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
