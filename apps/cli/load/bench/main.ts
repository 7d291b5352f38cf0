import { startPostgres } from '@moderato/local-servers';
import { Command, Option } from 'commander';
import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir, totalmem } from 'node:os';
import { join } from 'node:path';
import { DISCUSSION } from '../../src/demo/samples/discussion';
import { TROUBLE } from '../../src/demo/samples/trouble';
import { wholeNumber } from '../../src/options';
import { commentsFrom, readTexts } from '../harness/comments';
import { measureFloor } from './floor';
import { measureGrowth } from './growth';
import { measureIsolation } from './isolation';
import { measureIsso } from './isso';
import { measurePipeline } from './pipeline';
import { reportOf, type Figures } from './report';
import { measureScaling } from './scaling';
import type { Setting } from './setting';

type Part = keyof Figures;

const MEASURES: { [Name in Part]: (setting: Setting) => Promise<Figures[Name]> } = {
  floor: measureFloor,
  isso: measureIsso,
  standalone: (setting) => measurePipeline('standalone', setting),
  cluster: (setting) => measurePipeline('cluster', setting),
  scaling: measureScaling,
  isolation: async (setting) => ({
    standalone: await measureIsolation('standalone', setting),
    cluster: await measureIsolation('cluster', setting),
  }),
  growth: (setting) => measureGrowth([100_000, 1_000_000], setting),
};

const program = new Command('npm run bench --')
  .argument(
    '[files...]',
    "CSV or JSON Lines with real comments (default: the demo's few, which all become campaigns)",
  )
  .addOption(
    new Option('--parts <parts...>', 'what to measure')
      .choices(Object.keys(MEASURES))
      .default(['floor', 'isso', 'standalone', 'cluster']),
  )
  .option('--seconds <n>', 'of each measurement', wholeNumber(1, 600), 20)
  .option('--json', 'print the figures as JSON')
  .parse();
const { parts, seconds, json } = program.opts<{ parts: Part[]; seconds: number; json?: boolean }>();
const texts =
  program.args.length > 0
    ? await readTexts(program.args)
    : [...DISCUSSION, ...TROUBLE].map(({ text }) => text);

const scratch = mkdtempSync(join(tmpdir(), 'moderato-bench-'));
const postgres = await startPostgres(join(scratch, 'postgres'), { maxConnections: 500 });
const figures: Figures = {};
try {
  for (const part of parts) {
    console.error(`Measuring: ${part}`);
    const setting = { scratch, postgresUrl: postgres.address, nextComment: commentsFrom(texts), seconds };
    Object.assign(figures, { [part]: await MEASURES[part](setting) });
  }
} finally {
  await postgres.stop();
  rmSync(scratch, { recursive: true, force: true });
}

const machine = `${cpus().length} cores (${cpus()[0]?.model}), ${Math.round(totalmem() / 2 ** 30)} GB`;
const method = `${machine}, Node ${process.versions.node}; ${texts.length} texts, ${seconds} s a measurement.`;
console.log(json ? JSON.stringify({ method, ...figures }) : `${reportOf(figures)}\n${method}`);
