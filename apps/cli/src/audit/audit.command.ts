import { Command } from 'commander';

const SUBCOMMANDS: (() => Command)[] = [];

export function auditCommand(): Command {
  const audit = new Command('audit').description(
    'check and question the archive; needs MODERATO_ADMIN_TOKEN',
  );
  for (const subcommand of SUBCOMMANDS) audit.addCommand(subcommand());
  return audit;
}
