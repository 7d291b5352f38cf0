import { importancesIn } from './importance';
import type { Row, Source } from './sources';

const SCRIPTS = [
  'Cyrillic',
  'Hiragana',
  'Han',
  'Hangul',
  'Arabic',
  'Thai',
  'Hebrew',
  'Greek',
  'Devanagari',
].map((name) => new RegExp(`\\p{Script=${name}}{3}`, 'u'));
const SMOOTHING = 0.02;

const scriptOf = ({ sample }: Row): number => SCRIPTS.findIndex((script) => script.test(sample.content));

/**
 * Starts each row at the log-odds of spam among the rows in its script. Where the sources have only spam in a
 * script, its rows are then no surprise and teach nothing, instead of teaching that the script is spam.
 */
export function offsetsByScript(sources: Source[], latinOffset: number): (row: Row) => number {
  const totals = SCRIPTS.map(() => ({ spam: SMOOTHING, ham: SMOOTHING }));
  for (const [row, importance] of sources.flatMap(importancesIn)) {
    const total = totals[scriptOf(row)];
    if (total) total[row.label] += importance;
  }
  return (row) => {
    const total = totals[scriptOf(row)];
    return total ? Math.max(latinOffset, Math.log(total.spam / total.ham)) : latinOffset;
  };
}
