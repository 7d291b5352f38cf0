import { UserError } from '@moderato/settings';
import { Command } from 'commander';
import { urlOption } from '../options';
import { periodEnd, periodStart } from './period';

export interface AuditOptions {
  url: string;
  site?: string;
  /** In UTC, as RFC 3339. The period includes `from`, and ends before `to`. */
  from?: string;
  to?: string;
  json?: boolean;
}

/** A subcommand of `moderato audit`, with the options that they all have. */
export function siteSubcommand(name: string, description: string): Command {
  return new Command(name)
    .description(description)
    .addOption(urlOption())
    .option('--site <slug>', 'the site')
    .option('--json', 'print JSON');
}

/** One that also takes a period, as all but `erase` do. */
export function auditSubcommand(name: string, description: string): Command {
  return siteSubcommand(name, description)
    .option('--from <time>', 'from this day or time, such as 2026-03-01 or 2026-03-01T12:00Z', periodStart)
    .option('--to <time>', 'to the end of this day, or until this time; days are in UTC', periodEnd)
    .hook('preAction', (command) => {
      const { from, to } = command.opts<AuditOptions>();
      if (from && to && from >= to) throw new UserError('--from must be before --to.');
    });
}

/** The site and the period as a query string, with any further parameters that are set. */
export function auditQuery(
  { site, from, to }: AuditOptions,
  more: Record<string, string | undefined> = {},
): string {
  if (site === undefined) throw new UserError('Name the site with --site.');
  const query = new URLSearchParams();
  for (const [name, value] of Object.entries({ site, from, to, ...more })) {
    if (value !== undefined) query.set(name, value);
  }
  return query.toString();
}
