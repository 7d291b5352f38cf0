import { connect, readDatabaseUrl } from '@moderato/database';
import { KafkaTransport, LogTransport, readKafkaSettings } from '@moderato/messaging';
import { createLogger } from '@moderato/observability';
import { Environment, UserError } from '@moderato/settings';
import { plural } from '@moderato/text';
import { Lifetime } from '../serving/lifetime';
import { holdsInstance } from './layout';

export async function moveEvents({ json }: { json?: boolean }): Promise<void> {
  const environment = new Environment(process.env);
  const logger = createLogger(environment);
  const url = readDatabaseUrl(environment) ?? environment.missing('DATABASE_URL', 'the URL of Postgres');
  const settings = readKafkaSettings(environment);
  const client = await connect(url);
  if (!(await holdsInstance(client).finally(() => client.end())))
    throw new UserError('This database holds no instance. Restore a backup into it first.');

  const lifetime = new Lifetime(new AbortController().signal);
  try {
    // This takes the log's lock, and so refuses while standalone runs.
    const log = await lifetime.start(
      () => LogTransport.open(url, environment, logger),
      (opened) => opened.close(),
    );
    const kafka = await lifetime.start(
      () => KafkaTransport.open(settings, 'move-events', logger),
      (opened) => opened.close(),
    );
    const moved = await log.moveTo(kafka);
    console.log(
      json ? JSON.stringify({ moved }) : `Moved ${plural(moved, 'event')} to Kafka. Start the cluster.`,
    );
  } finally {
    await lifetime.stop();
  }
}
