import { RedisCoordination } from '@moderato/coordination';
import { readDatabaseUrl } from '@moderato/database';
import { listen } from '@moderato/http';
import { KafkaTransport, readKafkaSettings } from '@moderato/messaging';
import { createLogger, type Logger } from '@moderato/observability';
import { PluginHost } from '@moderato/plugins';
import { requireSecretKey } from '@moderato/secrets';
import { startService } from '@moderato/service';
import { Environment } from '@moderato/settings';
import type { FastifyInstance } from 'fastify';
import { collectDefaultMetrics } from 'prom-client';
import { serve, type Lifetime } from './lifetime';
import { SERVICES } from './services';
import type { Runnable, RunOptions } from './serving.commands';

interface Context {
  environment: Environment;
  logger: Logger;
  lifetime: Lifetime;
}

export function runSingle(name: Runnable, options: RunOptions): Promise<void> {
  return serve(async (lifetime) => {
    const environment = new Environment(process.env).with({ MODERATO_DATA: options.data });
    const context = { environment, logger: createLogger(environment), lifetime };
    const server = name === 'gateway' ? await startGateway(context) : await startOne(name, options, context);
    const url = await listen(server, options);
    if (options.json) console.log(JSON.stringify({ service: name, url }));
    else if (options.setUp) context.logger.info({ service: name, url }, 'Listening');
  });
}

async function startGateway({ environment, logger, lifetime }: Context): Promise<FastifyInstance> {
  const { createGateway, readRemoteUpstreams } = await import('@moderato/gateway');
  return lifetime.start(
    () => createGateway(readRemoteUpstreams(environment), logger),
    (gateway) => gateway.close(),
  );
}

async function startOne(
  name: Exclude<Runnable, 'gateway'>,
  { setUp }: RunOptions,
  { environment, logger, lifetime }: Context,
): Promise<FastifyInstance> {
  const kafka = readKafkaSettings(environment);
  const databaseUrl =
    readDatabaseUrl(environment) ?? environment.missing('DATABASE_URL', 'the URL of Postgres');
  const redisUrl =
    environment.url('REDIS_URL', ['redis', 'rediss']) ?? environment.missing('REDIS_URL', 'the URL of Redis');
  requireSecretKey(environment);
  const ownLogger = logger.child({ service: name });
  const transport = await lifetime.start(
    () => KafkaTransport.open(kafka, name, ownLogger),
    (opened) => opened.close(),
  );
  const coordination = await lifetime.start(
    () => new RedisCoordination(redisUrl, kafka.prefix, ownLogger),
    (redis) => redis.close(),
  );
  const plugins = await lifetime.start(
    () => PluginHost.open(environment, ownLogger),
    (host) => host.close(),
  );
  const runtime = { environment, logger, databaseUrl, transport, coordination, plugins };
  const service = await lifetime.start(
    async () => startService(await SERVICES[name](), runtime),
    (running) => running.stop(),
  );
  collectDefaultMetrics({ register: service.metrics, eventLoopMonitoringPrecision: 100 });

  if (name === 'sites' && setUp) {
    const { setUpInstallation } = await import('@moderato/sites');
    const { operatorToken, signInLink } = await setUpInstallation(runtime, { withDemoSite: false });
    if (operatorToken) console.log(`Operator token, shown only this once: ${operatorToken}`);
    if (signInLink) console.log(`This link signs in to the console once: ${signInLink}`);
  }
  return service.http;
}
