import { type Columns, findColumns, requireColumns } from '../columns';
import type { ColumnChoice, ReadOptions } from '../read-options';
import { badRow, type Row } from '../row';
import { isBlank, type Line } from '../text/lines';
import { toComment } from '../to-comment';
import { flatten, parseObject } from './json-object';

export function readJsonLines(
  lines: AsyncIterable<Line>,
  opening: readonly Line[],
  options: ReadOptions,
): AsyncIterable<Row> {
  const names = new Set(opening.flatMap(({ text }) => Object.keys(flatten(parseObject(text).object ?? {}))));
  if (names.size > 0) requireColumns([...names], options);
  return rowsOf(lines, options);
}

async function* rowsOf(lines: AsyncIterable<Line>, choice: ColumnChoice): AsyncGenerator<Row> {
  // Each row has its own keys, but they are nearly always those of the row before.
  let last: { shape: string; columns: Columns } | undefined;

  for await (const line of lines) {
    if (isBlank(line)) continue;
    const parsed = parseObject(line.text);
    if (line.flaw) yield badRow(line.number, line.flaw);
    else if (!parsed.object) yield badRow(line.number, { code: 'bad_json', detail: parsed.cause });
    else {
      const values = flatten(parsed.object);
      const names = Object.keys(values);
      const shape = JSON.stringify(names);
      if (last?.shape !== shape) last = { shape, columns: findColumns(names, choice) };
      yield toComment(line.number, parsed.object, last.columns, choice, values);
    }
  }
}
