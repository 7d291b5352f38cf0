import type { TransparencyView } from '@moderato/audit';
import { plural } from '@moderato/text';
import { Option, type Command } from 'commander';
import { AdminClient } from '../admin/admin-client';
import { auditQuery, auditSubcommand, type AuditOptions } from './audit-options';
import { tableOf } from './table';

export function transparencyCommand(): Command {
  return auditSubcommand(
    'transparency',
    "count what was decided, by default in the last 30 days; --site '*' for all",
  )
    .addOption(new Option('--csv', 'print a row for each day, for a spreadsheet').conflicts('json'))
    .action(transparency);
}

async function transparency(options: AuditOptions & { csv?: boolean }): Promise<void> {
  const query = auditQuery(options);
  const client = new AdminClient(options.url);
  if (options.csv) {
    process.stdout.write(await client.csv(`audit/transparency.csv?${query}`));
    return;
  }
  const report = await client.call<TransparencyView>('GET', `audit/transparency?${query}`);
  console.log(options.json ? JSON.stringify(report) : textOf(report));
}

function textOf({ sites, from, to, totals }: TransparencyView): string {
  const rows = Object.entries(totals).map(([name, value]) => [name.replaceAll('_', ' '), value ?? '-']);
  const whose = sites.length === 1 ? sites.join() : plural(sites.length, 'site');
  return [`${whose}, from ${from} until ${to}`, '', ...tableOf(rows)].join('\n');
}
