import { FIGURES, type TransparencyView } from './figures';

/** Only our own names, dates and numbers that are not negative: no cell needs quotes, or could be a formula. */
export function csvOf({ days, totals }: TransparencyView): string {
  const rows = [...days, { day: 'total', ...totals }].map((row) => [
    row.day,
    ...FIGURES.map((name) => row[name] ?? ''),
  ]);
  return [['day', ...FIGURES], ...rows].map((cells) => `${cells.join(',')}\r\n`).join('');
}
