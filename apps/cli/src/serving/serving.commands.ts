import { SERVICE_NAMES } from '@moderato/events';
import { DEFAULT_DATA_FOLDER } from '@moderato/settings';
import { Argument, Command, Option } from 'commander';
import { wholeNumber } from '../options';

export interface ServingOptions {
  port: number;
  host: string;
  data: string;
  json?: boolean;
}

export interface LocalOptions extends ServingOptions {
  demo?: boolean;
}

export interface ClusterOptions extends LocalOptions {
  scoring: number;
}

export interface RunOptions extends ServingOptions {
  setUp: boolean;
}

const RUNNABLE = ['gateway', ...SERVICE_NAMES] as const;
export type Runnable = (typeof RUNNABLE)[number];

export function startCommand(): Command {
  return servingCommand('start', DEFAULT_DATA_FOLDER)
    .description('run everything in one process, with embedded Postgres unless DATABASE_URL is set')
    .addOption(demoOption())
    .action(async (options: LocalOptions) => (await import('./standalone')).runStandalone(options));
}

export function clusterCommand(): Command {
  return servingCommand('cluster', `${DEFAULT_DATA_FOLDER}-cluster`)
    .description('run local Kafka, Postgres and Redis, and each service as its own process')
    .addOption(new Option('--scoring <n>', 'scoring workers').argParser(wholeNumber(1, 64)).default(1))
    .addOption(demoOption())
    .action(async (options: ClusterOptions) => (await import('./cluster/cluster')).runCluster(options));
}

export function runCommand(): Command {
  return servingCommand('run', DEFAULT_DATA_FOLDER)
    .description('run one service, configured by its environment')
    .addArgument(new Argument('<service>').choices(RUNNABLE))
    .addOption(new Option('--no-set-up', "leave the operator's token to the caller").hideHelp())
    .action(async (service: Runnable, options: RunOptions) =>
      (await import('./single')).runSingle(service, options),
    );
}

function demoOption(): Option {
  return new Option('--demo', 'fill the demo site with sample comments, unless that has been done');
}

function servingCommand(name: string, data: string): Command {
  const port = new Option('--port <port>', 'port to listen on; 0 picks a free one');
  return new Command(name)
    .addOption(port.argParser(wholeNumber(0, 65_535)).default(8080).env('MODERATO_PORT'))
    .addOption(new Option('--host <host>', 'address to listen on').default('127.0.0.1').env('MODERATO_HOST'))
    .addOption(new Option('--data <dir>', 'data folder').default(data).env('MODERATO_DATA'))
    .option('--json', 'once ready, print one JSON line in place of the greeting');
}
