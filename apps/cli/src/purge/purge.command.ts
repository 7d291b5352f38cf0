import { Command, InvalidArgumentError, Option } from 'commander';
import { urlOption, wholeNumber } from '../options';
import { purge, type PurgeOptions } from './purge';

const STATUSES = ['held', 'spam', 'hidden', 'rejected', 'deleted'];

export function purgeCommand(): Command {
  return new Command('purge')
    .description('delete old comments that are not public, in every service; needs MODERATO_ADMIN_TOKEN')
    .addOption(urlOption())
    .option('--site <slug>', 'only this site (default: all)')
    .option('-a, --age <days>', 'only comments at least this old', wholeNumber(0, 36_500), 14)
    .addOption(
      new Option('-t, --type <type>', 'only such authors (default: both)').choices([
        'anonymous',
        'registered',
      ]),
    )
    .option('--status <statuses>', `some of ${STATUSES.join(', ')} (default: all of them)`, moreStatuses)
    .option('-d, --dry-run', 'count, and delete nothing')
    .option('-v, --verbose', 'describe each comment')
    .option('--json', 'print JSON')
    .action((options: PurgeOptions) => purge(options));
}

function moreStatuses(value: string, earlier: string[] = []): string[] {
  const statuses = value.split(',').map((status) => status.trim());
  if (statuses.every((status) => STATUSES.includes(status))) return [...new Set([...earlier, ...statuses])];
  throw new InvalidArgumentError(`Only these can be purged: ${STATUSES.join(', ')}.`);
}
