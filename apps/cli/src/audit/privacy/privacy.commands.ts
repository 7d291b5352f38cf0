import { Argument, Command, InvalidArgumentError, Option } from 'commander';
import { auditSubcommand, siteSubcommand, type AuditOptions } from '../audit-options';
import type { EraseOptions, WaitOptions } from './erasures';
import type { PersonOptions } from './person-name';

const WAIT_SECONDS = 600;
const WAIT_HELP =
  '\nThe exit status is 2 if the erasure was refused, or is still pending when --wait is over.';

export function personCommand(): Command {
  return naming(
    auditSubcommand('person', 'write all that is held on one person to standard output, as JSON Lines'),
  )
    .addHelpText('after', '\nThe exit status is 2 if a service could not answer, so that a part is missing.')
    .action(async (options: PersonOptions) => (await import('./export-person')).exportPerson(options));
}

export function eraseCommand(): Command {
  return naming(siteSubcommand('erase', 'erase one person in every service; it cannot be undone'))
    .option('--reference <text>', 'your own name for the case, which its record keeps')
    .addOption(new Option('--dry-run', 'say who is meant, and erase nothing').conflicts('wait'))
    .addOption(waitOption())
    .addHelpText('after', WAIT_HELP)
    .action(async (options: EraseOptions) => (await import('./erasures')).erase(options));
}

export function erasuresCommand(): Command {
  return auditSubcommand('erasures', "list erasures, or show one's record")
    .addArgument(new Argument('[id]', 'the erasure'))
    .addOption(waitOption())
    .addHelpText('after', WAIT_HELP)
    .action(async (id: string | undefined, options: AuditOptions & WaitOptions) =>
      (await import('./erasures')).showErasures(id, options),
    );
}

function naming(command: Command): Command {
  return command
    .option('--user <id>', "the site's id for them")
    .option('--email <address>', 'their e-mail address');
}

function waitOption(): Option {
  return new Option('--wait [seconds]', 'wait until every service is done')
    .preset(String(WAIT_SECONDS))
    .argParser((value) => {
      if (/^[1-9]\d{0,5}$/.test(value)) return Number(value);
      throw new InvalidArgumentError('It must be a whole number of seconds, from 1 to 999999.');
    });
}
