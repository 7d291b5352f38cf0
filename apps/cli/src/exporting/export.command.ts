import { Command } from 'commander';
import { urlOption } from '../options';
import type { ExportOptions } from './export';

export function exportCommand(): Command {
  return new Command('export')
    .description("write a site's comments as JSON Lines that import reads back; needs MODERATO_ADMIN_TOKEN")
    .requiredOption('--site <slug>', 'the site')
    .addOption(urlOption())
    .action(async (options: ExportOptions) => (await import('./export')).exportComments(options));
}
