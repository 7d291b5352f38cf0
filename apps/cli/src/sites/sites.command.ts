import { Command } from 'commander';
import { urlOption } from '../options';
import type { ApplyOptions } from './apply';

export function sitesCommand(): Command {
  const apply = new Command('apply')
    .description(
      'make the sites and policies as a folder declares them: all, or none; needs MODERATO_ADMIN_TOKEN',
    )
    .argument('<folder>', 'with a SLUG.yaml for each site')
    .addOption(urlOption())
    .option('-d, --dry-run', 'check the files and show the diff, and change nothing')
    .option('--no-keys', "do not print a new site's keys, as in a log that others read")
    .option('--json', 'print JSON')
    .action(async (folder: string, options: ApplyOptions) =>
      (await import('./apply')).apply(folder, options),
    );
  return new Command('sites').description('keep sites and their policies in files').addCommand(apply);
}
