import { InvalidArgumentError, type Command } from 'commander';
import { auditSubcommand, type AuditOptions } from '../audit-options';
import type { ExamineOptions } from './examine';
import type { VerifyOptions } from './verify';

const FILE_HELP = 'read an export, with no server; - for standard input';
const STATUS_HELP = `
Without --site, every chain is read; --site '*' is the installation's own.
The exit status is 0 if nothing was found, 2 if something was, and 1 for an error.`;

export function verifyCommand(): Command {
  return auditSubcommand('verify', 'check that no archived event was changed, removed, inserted or moved')
    .option('--file <file>', FILE_HELP)
    .option('--checkpoint <file>', 'hold the chain against checkpoints that you kept; can be repeated', more)
    .option('--key <key>', 'with --file, trust only this public key; can be repeated', moreKeys)
    .addHelpText('after', STATUS_HELP)
    .action(async (options: VerifyOptions) => (await import('./verify')).verify(options));
}

export function replayCommand(): Command {
  return auditSubcommand('replay', 'derive every automatic decision again, and list those that differ')
    .option('--file <file>', FILE_HELP)
    .addHelpText('after', STATUS_HELP)
    .action(async (options: ExamineOptions) => (await import('./replay')).replay(options));
}

export function exportCommand(): Command {
  return auditSubcommand('export', "write a site's archive to standard output, as JSON Lines").action(
    async (options: AuditOptions) => (await import('./export')).exportArchive(options),
  );
}

export function checkpointCommand(): Command {
  return auditSubcommand('checkpoint', 'sign where each chain ends now, and print that as JSON Lines to keep')
    .option('--list', 'print the checkpoints that the archive holds, and make none')
    .action(async (options: AuditOptions) => (await import('./checkpoint')).checkpoint(options));
}

function more(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

function moreKeys(value: string, earlier?: string[]): string[] {
  if (/^[0-9a-f]{64}$/i.test(value)) return more(value.toLowerCase(), earlier);
  throw new InvalidArgumentError('It must be a public key of 64 hex digits.');
}
