import { plural } from '@moderato/text';
import { type Columns, requireColumns } from '../columns';
import type { ReadOptions } from '../read-options';
import { badRow, type Row } from '../row';
import { toComment } from '../to-comment';
import type { Header } from './header';
import type { CsvRecord } from './records';

/** Turns the records under a header into rows. */
export class Table {
  private readonly names: string[];
  private readonly columns: Columns;
  private readonly fieldCounts: { min: number; max: number };

  constructor(
    { record, below }: Header,
    private readonly options: ReadOptions,
  ) {
    this.names = distinctNames(record.fields);
    this.columns = requireColumns(this.names, options);

    // A spare empty field is harmless when rows end in a delimiter as a rule. In the odd row it is the mark
    // of an unquoted delimiter, which has moved the fields.
    const withSpare = below.filter(({ fields }) => fields[this.names.length]?.trim() === '');
    const spare = withSpare.length > below.length * 0.8;
    const named = record.fields.findLastIndex((name) => name.trim() !== '') + 1;
    this.fieldCounts = { min: named, max: this.names.length + (spare ? 1 : 0) };
  }

  toRow({ line, lines, fields, flaw }: CsvRecord): Row {
    const span = lines.length > 1 ? ` (the row ends on line ${line + lines.length - 1})` : '';
    if (flaw) return badRow(line, { ...flaw, detail: flaw.detail + span });

    const { min, max } = this.fieldCounts;
    if (fields.length < min || fields.length > max || !areEmpty(fields.slice(this.names.length))) {
      const detail = `${plural(fields.length, 'field')} where the header has ${this.names.length}${span}`;
      return badRow(line, { code: 'wrong_field_count', detail });
    }
    const named = Object.fromEntries(this.names.map((name, index) => [name, fields[index] ?? '']));
    return toComment(line, named, this.columns, this.options);
  }
}

function areEmpty(fields: readonly string[]): boolean {
  return fields.every((field) => field.trim() === '');
}

/** A column without a name, or with one that is taken, is named by its position. */
function distinctNames(cells: readonly string[]): string[] {
  const names = new Set<string>();
  for (const [index, cell] of cells.entries()) {
    let name = cell.trim();
    while (name === '' || names.has(name)) name = `${name} (column ${index + 1})`.trim();
    names.add(name);
  }
  return [...names];
}
