import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { LOOPBACK } from '../ports/ports';

// Relative to the folder Kafka runs in, since it would split a full path at any comma.
export const DATA_FOLDER = 'kafka-data';
export const SETTINGS_FILE = 'kafka.properties';
export const LOGGING_FILE = 'log4j2.properties';

export type Properties = Record<string, string>;

const LOGGING: Properties = {
  'appender.console.type': 'Console',
  'appender.console.name': 'console',
  'appender.console.layout.type': 'PatternLayout',
  'appender.console.layout.pattern': '%d %p %m (%c{1})%n',
  'rootLogger.level': 'WARN',
  'rootLogger.appenderRef.console.ref': 'console',
};

/** One node that is both broker and controller. */
export function brokerSettings(port: number, controllerPort: number): Properties {
  return {
    'process.roles': 'broker,controller',
    'node.id': '1',
    listeners: `PLAINTEXT://${LOOPBACK}:${port},CONTROLLER://${LOOPBACK}:${controllerPort}`,
    'advertised.listeners': `PLAINTEXT://${LOOPBACK}:${port}`,
    'controller.listener.names': 'CONTROLLER',
    'controller.quorum.voters': `1@${LOOPBACK}:${controllerPort}`,
    'offsets.topic.replication.factor': '1',
    'offsets.topic.num.partitions': '1',
    'transaction.state.log.replication.factor': '1',
    'transaction.state.log.min.isr': '1',
    'group.initial.rebalance.delay.ms': '0',
    'auto.create.topics.enable': 'false',
    'num.network.threads': '2',
    'num.io.threads': '2',
    'background.threads': '2',
    // The default would take a quarter of the heap.
    'log.cleaner.dedupe.buffer.size': String(16 * 1024 * 1024),
  };
}

export async function writeConfiguration(dir: string, settings: Properties): Promise<void> {
  await writeFile(join(dir, SETTINGS_FILE), serialise({ ...settings, 'log.dirs': DATA_FOLDER }));
  await writeFile(join(dir, LOGGING_FILE), serialise(LOGGING));
}

function serialise(properties: Properties): string {
  const escape = (text: string) =>
    text.replace(/[^ -~]|\\/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
  return Object.entries(properties)
    .map(([name, value]) => `${name}=${escape(value)}\n`)
    .join('');
}
