import type { Command } from 'commander';
import { wholeNumber } from '../../options';
import { auditSubcommand } from '../audit-options';
import type { TrialOptions } from './backtest';

export function backtestCommand(): Command {
  return trialCommand('backtest', 'find out what a draft policy would have changed')
    .requiredOption('--policy <file>', 'the draft, in YAML or JSON')
    .action(async (options: TrialOptions & { policy: string }) =>
      (await import('./backtest')).backtest(options),
    );
}

export function shadowCommand(): Command {
  return trialCommand('shadow', 'find out what each shadow rule would have changed').action(
    async (options: TrialOptions) => (await import('./backtest')).shadow(options),
  );
}

function trialCommand(name: string, description: string): Command {
  return auditSubcommand(name, description)
    .option('--file <file>', 'read an export, with no server; - for standard input')
    .option(
      '--limit <count>',
      "of the period's decisions, this many of the latest",
      wholeNumber(1, 250_000),
      100_000,
    )
    .option('--examples <count>', 'for each change', wholeNumber(0, 20), 3);
}
