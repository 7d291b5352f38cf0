import { isBlog, withLabel, type Row, type Source } from './sources';

/** How many comments each class of a source that is no blog counts for, however large it is. */
const CLASS_SIZE = { spam: 100, ham: 300 };
/** Beyond this many, an author's comments count for less and less: a blog's owner writes a third of its ham. */
const COMMENTS_PER_AUTHOR = 10;

export function importancesIn(source: Source): [Row, number][] {
  const { rows } = source;
  if (!isBlog(source)) {
    const sizes = { spam: withLabel(rows, 'spam').length, ham: withLabel(rows, 'ham').length };
    return rows.map((row) => [row, Math.min(1, CLASS_SIZE[row.label] / sizes[row.label])]);
  }
  const counts = new Map<string | null, number>();
  for (const { sample } of rows) counts.set(sample.name, (counts.get(sample.name) ?? 0) + 1);
  return rows.map((row) => [
    row,
    Math.min(1, Math.sqrt(COMMENTS_PER_AUTHOR / (counts.get(row.sample.name) ?? 1))),
  ]);
}
