import { Command } from 'commander';
import { checkpointCommand, exportCommand, replayCommand, verifyCommand } from './archive/archive.commands';

const SUBCOMMANDS: (() => Command)[] = [verifyCommand, checkpointCommand, exportCommand, replayCommand];

export function auditCommand(): Command {
  const audit = new Command('audit').description(
    'check and question the archive; needs MODERATO_ADMIN_TOKEN',
  );
  for (const subcommand of SUBCOMMANDS) audit.addCommand(subcommand());
  return audit;
}
