import { DEFAULT_DATA_FOLDER } from '@moderato/settings';
import { Command, Option } from 'commander';

export interface BackupOptions {
  data: string;
  json?: boolean;
}

export function backupCommand(): Command {
  return databaseCommand('backup')
    .description('copy the whole database into one file, while it runs or not')
    .argument('<file>', 'a new file; - for standard output')
    .action(async (file: string, options: BackupOptions) => (await import('./backup')).backup(file, options));
}

export function restoreCommand(): Command {
  return databaseCommand('restore')
    .description('load a backup into a new data folder, or an empty database')
    .argument('<file>', '- for standard input')
    .action(async (file: string, options: BackupOptions) =>
      (await import('./restore')).restore(file, options),
    );
}

export function moveEventsCommand(): Command {
  return new Command('move-events')
    .description("move a stopped standalone instance's events from DATABASE_URL to KAFKA_BROKERS")
    .option('--json', 'print JSON')
    .action(async (options: { json?: boolean }) => (await import('./move-events')).moveEvents(options));
}

function databaseCommand(name: string): Command {
  const data = new Option('--data <dir>', 'data folder, whose database counts unless DATABASE_URL is set');
  return new Command(name)
    .addOption(data.default(DEFAULT_DATA_FOLDER).env('MODERATO_DATA'))
    .option('--json', 'print JSON');
}
