import type { Mode } from '../harness/instance';
import type { GrowthFigures } from './growth';
import type { IsolationFigures } from './isolation';
import type { PeerFigures } from './isso';
import type { PipelineFigures } from './pipeline';

export interface Figures {
  floor?: number;
  isso?: PeerFigures;
  standalone?: PipelineFigures;
  cluster?: PipelineFigures;
  scaling?: Record<number, number>;
  isolation?: Record<Mode, IsolationFigures>;
  growth?: Record<number, GrowthFigures>;
}

type Rows<Column> = Record<string, (column: Column) => string>;

const number = (value: number) => value.toLocaleString('en', { maximumSignificantDigits: 3 });
const ms = (value: number) => `${number(value)} ms`;
const ratio = (value: number, base: number | undefined) => (base ? (value / base).toFixed(2) : '');

/** As Markdown. */
export function reportOf({ floor, isso, standalone, cluster, scaling, isolation, growth }: Figures): string {
  const parts = [
    floor && `The floor: ${number(floor)} requests a second.\n`,
    isso &&
      `Isso: ${number(isso.perSecond)} comments a second, and ${ms(isso.medianMs)} at one connection.\n`,
    table<PipelineFigures>(
      { standalone, cluster },
      {
        'Verdicts a second': (run) => number(run.verdictsPerSecond),
        'against the floor': (run) => ratio(run.verdictsPerSecond, floor),
        'against Isso': (run) => ratio(run.verdictsPerSecond, isso?.perSecond),
        'Answers that were no verdict': (run) => JSON.stringify(run.uncounted),
        'Median at one connection': (run) => ms(run.medianMs),
        "against Isso's": (run) => ratio(run.medianMs, isso?.medianMs),
        'p99 at half the peak': (run) => ms(run.p99Ms),
        'Pages of 50 a second': (run) => number(run.readsPerSecond),
        'against the floor, too': (run) => ratio(run.readsPerSecond, floor),
        'Memory of the largest process': (run) => `${number(run.megabytes)} MB`,
        'Idle CPU': (run) => `${run.idlePercent.toFixed(1)}%`,
        'Second start': (run) => `${run.secondStartSeconds.toFixed(1)} s`,
      },
    ),
    table(scaling, { 'Verdicts a second, by workers': number, times: (rate) => ratio(rate, scaling?.[1]) }),
    table<IsolationFigures>(isolation, {
      'p99 beside a flood': (run) => ms(run.flood),
      'beside a flood that does not wait': (run) => ms(run.asyncFlood),
      'beside a slow Akismet': (run) => ms(run.slowAkismet),
    }),
    table<GrowthFigures>(growth, {
      Submitting: (run) => ms(run.submitting),
      "A thread's page": (run) => ms(run.thread),
      'The queue': (run) => ms(run.queue),
    }),
  ];
  return parts.filter(Boolean).join('\n');
}

function table<Column>(given: Record<string, Column | undefined> | undefined, rows: Rows<Column>): string {
  const columns = Object.entries(given ?? {}).filter(
    (entry): entry is [string, Column] => entry[1] !== undefined,
  );
  if (columns.length === 0) return '';
  const lines = [
    ['', ...columns.map(([name]) => name)],
    ['-', ...columns.map(() => '-')],
    ...Object.entries(rows).map(([title, cellOf]) => [title, ...columns.map(([, column]) => cellOf(column))]),
  ];
  return lines.map((cells) => `| ${cells.join(' | ')} |\n`).join('');
}
