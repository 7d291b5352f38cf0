import { Command } from 'commander';
import { withReadOptions } from '../options';
import type { ScoreOptions } from './score';

export function scoreCommand(): Command {
  const command = new Command('score')
    .description('judge a CSV or JSON Lines file of comments with no server: one JSON line per row')
    .argument('<file>', 'the file, or - for standard input')
    .option('--learn <file>', "first take this file's labels as a site's rulings")
    .option('--blank', 'start without the shipped model')
    .option('--policy <file>', 'a policy in YAML or JSON (default: the balanced preset)')
    .option('--summary', 'print quality figures for a labelled file, in place of the rows')
    .option('--json', 'print the summary as one JSON object');
  return withReadOptions(command).action(async (file: string, options: ScoreOptions) =>
    (await import('./score')).score(file, options),
  );
}
