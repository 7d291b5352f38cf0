import { UserError, type Environment } from '@moderato/settings';
import type { SASLOptions } from 'kafkajs';
import type { ConnectionOptions } from 'node:tls';
import { readRetentionHours } from '../retention';

export interface KafkaSettings {
  brokers: string[];
  /** Starts the name of every topic and consumer group. */
  prefix: string;
  partitions: number;
  /** Without it: three, or as many brokers as there are. */
  replication: number | undefined;
  retentionHours: number;
  sessionTimeoutMs: number;
  tls: ConnectionOptions | undefined;
  sasl: SASLOptions | undefined;
}

export function readKafkaSettings(environment: Environment): KafkaSettings {
  return {
    brokers: readBrokers(environment),
    prefix:
      environment.matching('KAFKA_TOPIC_PREFIX', /^[\w.-]{1,100}$/, 'letters, digits, ".", "_" or "-"') ??
      'moderato',
    partitions: environment.integer('KAFKA_PARTITIONS', { min: 1, max: 1000 }) ?? 6,
    replication: environment.integer('KAFKA_REPLICATION', { min: 1, max: 10 }),
    retentionHours: readRetentionHours(environment),
    sessionTimeoutMs: environment.integer('KAFKA_SESSION_TIMEOUT_MS', { min: 6000, max: 300_000 }) ?? 10_000,
    tls: readTls(environment),
    sasl: readSasl(environment),
  };
}

function readBrokers(environment: Environment): string[] {
  const brokers = environment.list('KAFKA_BROKERS');
  if (brokers.length === 0) environment.missing('KAFKA_BROKERS', 'a list of host:port, with commas');
  const bad = brokers.find((broker) => !/^[\w.-]+:\d+$/.test(broker) || !URL.canParse(`tcp://${broker}`));
  if (bad !== undefined) throw new UserError(`KAFKA_BROKERS must list host:port pairs, not "${bad}".`);
  return brokers;
}

function readTls(environment: Environment): ConnectionOptions | undefined {
  const ca = environment.fileContent('KAFKA_TLS_CA_FILE');
  const cert = environment.fileContent('KAFKA_TLS_CERT_FILE');
  const key = environment.fileContent('KAFKA_TLS_KEY_FILE');
  if ((cert === undefined) !== (key === undefined)) {
    throw new UserError('KAFKA_TLS_CERT_FILE and KAFKA_TLS_KEY_FILE must be set together.');
  }
  return environment.flag('KAFKA_TLS') || ca !== undefined || cert !== undefined
    ? { ca, cert, key }
    : undefined;
}

function readSasl(environment: Environment): SASLOptions | undefined {
  const mechanism = environment.choice('KAFKA_SASL_MECHANISM', ['plain', 'scram-sha-256', 'scram-sha-512']);
  const username = environment.text('KAFKA_SASL_USERNAME');
  if (mechanism === undefined && username === undefined) return undefined;
  const need = (name: string) => environment.missing(name, 'needed for SASL');
  return {
    mechanism: mechanism ?? need('KAFKA_SASL_MECHANISM'),
    username: username ?? need('KAFKA_SASL_USERNAME'),
    password: environment.text('KAFKA_SASL_PASSWORD') ?? need('KAFKA_SASL_PASSWORD'),
  };
}
