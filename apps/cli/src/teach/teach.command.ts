import { Command } from 'commander';
import { urlOption, withReadOptions } from '../options';
import type { TeachOptions } from './teach';

export function teachCommand(): Command {
  const command = new Command('teach')
    .description(
      "teach a site's spam model from a labelled CSV or JSON Lines file; needs MODERATO_ADMIN_TOKEN",
    )
    .argument('<file>', 'the file, or - for standard input')
    .requiredOption('--site <slug>', 'the site')
    .addOption(urlOption())
    .option('--json', 'print JSON');
  return withReadOptions(command).action(async (file: string, options: TeachOptions) =>
    (await import('./teach')).teach(file, options),
  );
}
