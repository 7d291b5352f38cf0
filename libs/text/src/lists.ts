/** Entries one by one, or a file's content with one on each line. */
export type List = string | string[];

/** Every line, trimmed, blank ones included, so that a fault can name its place. */
export function linesOf(list: List): string[] {
  return (typeof list === 'string' ? list.split(/\r\n?|\n/) : list).map((line) => line.trim());
}

export function entriesOf(list: List): string[] {
  return linesOf(list).filter((line) => line !== '');
}
