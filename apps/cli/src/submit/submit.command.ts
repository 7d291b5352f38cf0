import { Command, Option } from 'commander';
import { textUpTo, urlOption, wholeNumber, withReadOptions } from '../options';
import type { SubmitOptions } from './options';

export function submitCommand(): Command {
  return withReadOptions(new Command('submit'))
    .description('send a CSV or JSON Lines file of comments through a running instance')
    .argument('<file>', 'the file, or - for standard input')
    .addOption(urlOption())
    .addOption(new Option('--key <key>', "the site's API key").env('MODERATO_KEY'))
    .option('--target-type <type>', 'for rows that have none', textUpTo(30), 'article')
    .option('--target-id <id>', "for rows that have none (default: the file's base name)", textUpTo(128))
    .option('--concurrency <number>', 'requests at a time, at most 256', wholeNumber(1, 256), 32)
    .option(
      '--wait <seconds>',
      'how long a pending comment is given for its verdict',
      wholeNumber(0, 3600),
      60,
    )
    .option('--verdicts <file>', 'write one JSON line per row, in file order')
    .option('--json', 'print the summary as one JSON object')
    .option('--strict', 'exit with 1 if any row was bad or refused')
    .action(async (file: string, options: SubmitOptions) => {
      const { submit } = await import('./submit');
      await submit(file, options);
    });
}
