import { messageOf } from '@moderato/settings';
import { plural } from '@moderato/text';
import { Command, Option } from 'commander';
import { randomInt } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Mode } from '../harness/instance';
import { everyFault, FAULTS } from './faults/faults';
import { runTrial, type Trial } from './trial';

const MODES: Mode[] = ['standalone', 'cluster'];
const SHOWN_BREACHES = 5;

const options = new Command('npm run chaos --')
  .option(
    '--seed <text>',
    'fixes the order of the faults, their lengths and the comments',
    String(randomInt(1e6)),
  )
  .addOption(
    new Option('--faults <names...>', 'only these, each in the modes that have it').choices([
      ...new Set(MODES.flatMap(everyFault)),
    ]),
  )
  .addOption(new Option('--mode <mode>', 'only this one').choices(MODES))
  .option('--sabotage', 'break one guarantee on purpose, to see the checker fail')
  .parse()
  .opts<{ seed: string; faults?: string[]; mode?: Mode; sabotage?: boolean }>();

for (const mode of options.mode ? [options.mode] : MODES) {
  const faults = options.faults?.filter((name) => name in FAULTS[mode]) ?? everyFault(mode);
  if (faults.length === 0) continue;
  const folder = mkdtempSync(join(tmpdir(), 'moderato-chaos-'));
  console.log(`${mode}, with --seed ${options.seed}`);
  if (await passes({ mode, faults, folder, seed: options.seed, isSabotaged: options.sabotage ?? false })) {
    rmSync(folder, { recursive: true, force: true });
  } else {
    console.log(`The logs and the data are in ${folder}`);
    process.exitCode = 1;
  }
}

async function passes(trial: Trial): Promise<boolean> {
  try {
    const { record, breaches } = await runTrial(trial);
    const { faults, sent, listed, arrivals } = record;
    const counts = { fault: faults, comment: sent, listing: listed, notification: arrivals };
    console.log(
      `  ${Object.entries(counts)
        .map(([what, { length }]) => plural(length, what))
        .join(', ')}`,
    );
    for (const [guarantee, found] of breaches) {
      console.log(`  ${found.length === 0 ? 'held  ' : 'BROKEN'}  ${guarantee}`);
      for (const breach of found.slice(0, SHOWN_BREACHES)) console.log(`          ${breach}`);
      if (found.length > SHOWN_BREACHES) console.log(`          and ${found.length - SHOWN_BREACHES} more`);
    }
    return breaches.every(([, found]) => found.length === 0);
  } catch (error) {
    console.log(`  BROKEN  ${messageOf(error)}`);
    return false;
  }
}
