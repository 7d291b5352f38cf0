/** Lines of a table whose first column has names, and the others figures. */
export function tableOf(rows: (string | number)[][]): string[] {
  const cells = rows.map((row) => row.map((cell) => cell.toLocaleString('en')));
  const widthOf = (column: number) => Math.max(...cells.map((row) => row[column]?.length ?? 0));
  const padded = (cell: string, column: number) =>
    column === 0 ? cell.padEnd(widthOf(0)) : cell.padStart(widthOf(column));
  return cells.map((row) => row.map(padded).join('  ').trimEnd());
}
