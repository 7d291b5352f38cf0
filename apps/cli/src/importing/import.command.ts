import { Command, InvalidArgumentError, Option } from 'commander';
import { textUpTo, urlOption, withReadOptions } from '../options';
import { TARGET_ID_RULES, type ImportOptions } from './options';

export function importCommand(): Command {
  const choice = (flags: string, help: string, choices: readonly string[]) =>
    new Option(flags, help).choices(choices);
  const command = new Command('import')
    .description('bring in comments from WordPress, Disqus, CSV or JSON Lines; needs MODERATO_ADMIN_TOKEN')
    .argument('<file>', 'the file, which may be gzipped, or - for standard input')
    .requiredOption('--site <slug>', 'the site')
    .addOption(urlOption())
    .option('-d, --dry-run', 'count, and store nothing')
    .option('--json', 'print the summary as one JSON object')
    .option('--strict', 'exit with 1 if anything was skipped')
    .option('--no-teach', "keep the statuses from the site's model")
    .option('--target-type <type>', 'for comments that have none', textUpTo(30), 'article')
    .addOption(
      choice(
        '--target-id-from <part>',
        'of each page (default: id for WordPress, path for Disqus)',
        TARGET_ID_RULES,
      ),
    )
    .option('--target-id <id>', "for rows that have none (default: the file's base name)", textUpTo(128))
    .option('--private-pages', 'also take comments on WordPress posts that are not public')
    .addOption(
      choice('--author-ids <what>', "the file's user ids (default: drop for XML, keep for rows)", [
        'keep',
        'drop',
      ]),
    )
    .addOption(
      choice('--status <status>', 'for a file that has none', ['visible', 'held', 'spam', 'hidden']).default(
        'visible',
      ),
    )
    .addOption(
      choice('--markup <kind>', 'of the text in rows (default: detected for each)', ['html', 'markdown']),
    )
    .option('--timezone <zone>', 'for times that name none, such as Europe/Prague (default: UTC)', timezone)
    .addOption(choice('--date-order <order>', 'for dates such as 01/02/2024', ['dmy', 'mdy']))
    .option('--source <name>', 'tells apart two systems whose ids overlap', sourceName);
  return withReadOptions(command).action(async (file: string, options: ImportOptions) =>
    (await import('./import')).importFile(file, options),
  );
}

function timezone(timeZone: string): string {
  try {
    return new Intl.DateTimeFormat('en', { timeZone }).resolvedOptions().timeZone;
  } catch {
    throw new InvalidArgumentError('It must be a zone such as UTC or Europe/Prague.');
  }
}

function sourceName(name: string): string {
  if (/^[\w .-]{1,60}$/.test(name)) return name;
  throw new InvalidArgumentError('It must be 1 to 60 ASCII letters, digits, spaces, dots or dashes.');
}
