import { Command } from 'commander';
import { checkpointCommand, exportCommand, replayCommand, verifyCommand } from './archive/archive.commands';
import { backtestCommand, shadowCommand } from './backtest/backtest.commands';
import { catalogueCommand } from './catalogue.command';
import { eraseCommand, erasuresCommand, personCommand } from './privacy/privacy.commands';
import { timelineCommand } from './timeline.command';
import { transparencyCommand } from './transparency.command';

const SUBCOMMANDS: (() => Command)[] = [
  verifyCommand,
  checkpointCommand,
  exportCommand,
  replayCommand,
  backtestCommand,
  shadowCommand,
  timelineCommand,
  transparencyCommand,
  personCommand,
  eraseCommand,
  erasuresCommand,
  catalogueCommand,
];

export function auditCommand(): Command {
  const audit = new Command('audit').description(
    'check and question the archive; needs MODERATO_ADMIN_TOKEN',
  );
  for (const subcommand of SUBCOMMANDS) audit.addCommand(subcommand());
  return audit;
}
