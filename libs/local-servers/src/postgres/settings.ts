import { LOOPBACK } from '../ports/ports';

export const SUPERUSER = 'postgres';

export interface PostgresSettings {
  port: number;
  fsync: boolean;
  maxConnections: number;
  clusterName: string;
}

export function settingArguments({ port, fsync, maxConnections, clusterName }: PostgresSettings): string[] {
  return Object.entries({
    cluster_name: clusterName,
    listen_addresses: LOOPBACK,
    port,
    unix_socket_directories: '',
    max_connections: maxConnections,
    fsync: fsync ? 'on' : 'off',
    timezone: 'UTC',
    // With the defaults, a rush of comments brings a checkpoint every half minute, and each page is logged whole again.
    shared_buffers: '256MB',
    max_wal_size: '4GB',
    // Failed statements stay out of the log: their text, parameters and even messages quote what users wrote.
    log_min_messages: 'log',
    log_min_error_statement: 'panic',
    log_error_verbosity: 'terse',
    log_parameter_max_length: 0,
    log_checkpoints: 'off',
  }).flatMap(([name, value]) => ['-c', `${name}=${value}`]);
}

/** The user's PG* variables are meant for some other server, and their locale may not be installed. */
export function postgresEnvironment(): NodeJS.ProcessEnv {
  const inherited = Object.keys(process.env).filter((name) => name.startsWith('PG'));
  return { ...Object.fromEntries(inherited.map((name) => [name, undefined])), LC_ALL: 'C', TZ: 'UTC' };
}
