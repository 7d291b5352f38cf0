import { MemoryCoordination, RedisCoordination } from '@moderato/coordination';
import {
  createGateway,
  localUpstreams,
  readRemoteUpstreams,
  SERVICE_NAMES,
  upstreamSetting,
} from '@moderato/gateway';
import { listen } from '@moderato/http';
import { freePort } from '@moderato/local-servers';
import { KafkaTransport, LogTransport, readKafkaSettings } from '@moderato/messaging';
import { PluginHost } from '@moderato/plugins';
import { startService } from '@moderato/service';
import { Environment } from '@moderato/settings';
import { setUpInstallation } from '@moderato/sites';
import {
  createTestDatabase,
  eventually,
  querySql,
  recordingLogger,
  servers,
  uniqueName,
} from '@moderato/testing';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { SERVICES } from '../../src/serving/services';
import { clientFor, createSite, OPERATOR_TOKEN, spreads } from './api';

const LOOPBACK = '127.0.0.1';

/**
 * Runs a suite twice: wired as standalone is, and as a cluster is, with Kafka, Redis and HTTP between the
 * gateway and the services. All of it lives in the test's process, so that one service can be stopped.
 */
export function onBothTransports(suite, settings) {
  onStandalone(suite, settings);
  (servers.kafka && servers.redis ? describe : describe.skip)('cluster', () => run(suite, settings, true));
}

export function onStandalone(suite, settings) {
  describe('standalone', () => run(suite, settings, false));
}

function run(suite, settings, isCluster) {
  const platform = new Platform(isCluster);
  beforeAll(async () => platform.open((await settings?.()) ?? {}), 120_000);
  afterAll(() => platform.close());
  suite(platform);
}

class Platform {
  logger = recordingLogger();
  services = new Map();
  ports = {};

  constructor(isCluster) {
    this.isCluster = isCluster;
  }

  async open(settings) {
    const { logger, isCluster } = this;
    this.data = await mkdtemp(join(tmpdir(), 'moderato-e2e-'));
    this.databaseUrl = await createTestDatabase();
    const port = await freePort();
    this.environment = new Environment({
      MODERATO_ADMIN_TOKEN: OPERATOR_TOKEN,
      MODERATO_DATA: this.data,
      MODERATO_SECRET_KEY: 'a-secret-key-for-tests',
      MODERATO_PUBLIC_URL: `http://${LOOPBACK}:${port}`,
      MODERATO_PASSWORD_COST: '8',
      // Generous, so that a busy machine turns no 201 into a 202.
      MODERATO_VERDICT_WAIT_MS: '15000',
      KAFKA_BROKERS: servers.kafka,
      KAFKA_TOPIC_PREFIX: uniqueName(),
      KAFKA_PARTITIONS: '2',
      ...settings,
    });
    this.plugins = await PluginHost.open(this.environment, logger);
    this.transport = await (isCluster
      ? KafkaTransport.open(readKafkaSettings(this.environment), 'test', logger)
      : LogTransport.open(this.databaseUrl, this.environment, logger));
    await Promise.all(SERVICE_NAMES.map((name) => this.start(name)));
    this.secrets = await setUpInstallation(this, { withDemoSite: false });

    const addresses = SERVICE_NAMES.map((name) => [
      upstreamSetting(name),
      `http://${LOOPBACK}:${this.ports[name]}`,
    ]);
    const upstreams = isCluster
      ? readRemoteUpstreams(this.environment.with(Object.fromEntries(addresses)))
      : localUpstreams((name) => this.services.get(name)?.http);
    this.gateway = await createGateway(upstreams, logger);
    this.url = await listen(this.gateway, { host: LOOPBACK, port });
    this.operator = clientFor(this.url, { token: OPERATOR_TOKEN });
    this.anyone = clientFor(this.url);
    spreads.set(this.url, (slug) => this.spread(slug));
    await this.ready();
  }

  async start(name, settings = {}) {
    const { logger, databaseUrl, transport, isCluster } = this;
    const prefix = this.environment.text('KAFKA_TOPIC_PREFIX');
    const coordination = isCluster
      ? new RedisCoordination(servers.redis, prefix, logger)
      : new MemoryCoordination();
    const environment = this.environment.with({
      ...(isCluster && { MODERATO_TRUSTED_PROXIES: LOOPBACK }),
      ...settings,
    });
    const service = await startService(await SERVICES[name](), {
      environment,
      logger,
      databaseUrl,
      transport,
      coordination,
      plugins: this.plugins,
    });
    this.services.set(name, { ...service, coordination });
    if (isCluster)
      await listen(service.http, { host: LOOPBACK, port: (this.ports[name] ??= await freePort()) });
  }

  async stop(name) {
    const service = this.services.get(name);
    this.services.delete(name);
    await service.stop();
    service.coordination.close();
  }

  async restart(name, settings) {
    await this.stop(name);
    await this.start(name, settings);
    await this.ready();
  }

  async whileStopped(name, work) {
    await this.stop(name);
    try {
      return await work();
    } finally {
      await this.start(name);
      await this.ready();
    }
  }

  ready() {
    return eventually(
      async () => expect((await this.anyone.get('/readyz')).body).toMatchObject({ status: 'ready' }),
      60_000,
    );
  }

  spread(slug) {
    const behind = 'SELECT FROM sites.sites JOIN intake.known_sites USING (slug, sequence) WHERE slug = $1';
    return eventually(async () => expect(await this.sql(behind, [slug])).toHaveLength(1));
  }

  createSite(policy, fields) {
    return createSite(this.url, policy, fields);
  }

  sql(statement, parameters) {
    return querySql(this.databaseUrl, statement, parameters);
  }

  /** Searches the whole database, as someone with a backup could. */
  async tablesWith(text) {
    const tables = await this.sql("SELECT schemaname || '.' || relname AS name FROM pg_stat_user_tables");
    const searches = tables.map(
      ({ name }) => `SELECT '${name}' AS name FROM ${name} AS t WHERE t::text ILIKE $1`,
    );
    return (await this.sql(searches.join(' UNION '), [`%${text}%`])).map(({ name }) => name);
  }

  /** Puts events on their topics, as a producer that repeats itself, or a stranger's, would. */
  publish(...events) {
    return this.transport.publish(
      events.map((event) => ({ topic: event.type, key: event.subject, value: JSON.stringify(event) })),
    );
  }

  async close() {
    await this.gateway?.close();
    await Promise.all([...this.services.keys()].map((name) => this.stop(name)));
    await Promise.all([this.transport?.close(), this.plugins?.close()]);
    await rm(this.data, { recursive: true, force: true });
  }
}
