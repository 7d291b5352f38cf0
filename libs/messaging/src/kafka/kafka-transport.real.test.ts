import { freePort, missingForKafka, startKafka } from '@moderato/local-servers';
import { Environment } from '@moderato/settings';
import { eventually, recordingLogger, servers, uniqueName } from '@moderato/testing';
import { ConfigResourceTypes } from 'kafkajs';
import { execFileSync } from 'node:child_process';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createKafkaClient } from './kafka-client';
import { readKafkaSettings } from './kafka-settings';
import { KafkaTransport } from './kafka-transport';

const logger = recordingLogger();
const topic = 'comment.submitted';
const cleanUps = [];

const settingsOf = (variables) =>
  readKafkaSettings(
    new Environment({ KAFKA_BROKERS: servers.kafka, KAFKA_TOPIC_PREFIX: uniqueName(), ...variables }),
  );

async function open(settings) {
  const transport = await KafkaTransport.open(settings, 'test', logger);
  cleanUps.push(() => transport.close());
  return transport;
}

async function consume(transport, handle) {
  const consumer = await transport.subscribe({ group: 'group', topics: [topic], handle });
  cleanUps.push(() => consumer.stop());
  return consumer;
}

afterEach(async () => {
  for (const cleanUp of cleanUps.splice(0).reverse()) await cleanUp();
});

(servers.kafka ? describe : describe.skip)('on Kafka', () => {
  it('creates topics with the configured partitions and retention, and keeps configuration for good', async () => {
    const settings = settingsOf({ KAFKA_PARTITIONS: '4', MODERATO_EVENT_RETENTION_HOURS: '2' });
    await open(settings);
    const admin = createKafkaClient(settings, 'test', logger).admin();
    cleanUps.push(() => admin.disconnect());
    const describeTopic = async (type) => {
      const name = `${settings.prefix}.${type}`;
      const resources = [{ type: ConfigResourceTypes.TOPIC, name, configNames: ['retention.ms'] }];
      const [{ configEntries }] = (await admin.describeConfigs({ resources })).resources;
      return [(await admin.fetchTopicOffsets(name)).length, configEntries[0].configValue];
    };
    await eventually(async () => expect(await describeTopic(topic)).toEqual([4, '7200000']));
    expect(await describeTopic('site.configured')).toEqual([1, '-1']);
  });

  it('says so when there are too few brokers for the replication', async () => {
    await expect(open(settingsOf({ KAFKA_REPLICATION: '9' }))).rejects.toThrow(
      /Cannot use Kafka.*replication/i,
    );
  });

  it('keeps up its heartbeat inside a handler, and so gives the batch up when the group rebalances', async () => {
    const transport = await open(settingsOf({}));
    const seen = [];
    const handle = (_records, leaving) =>
      new Promise((resolve, reject) => {
        if (seen.push(leaving) > 1) resolve();
        leaving.addEventListener('abort', () => reject(leaving.reason));
      });
    await consume(transport, handle);
    await transport.publish([{ topic, key: 'key', value: 'slow' }]);
    await eventually(() => expect(seen).toHaveLength(1));

    const second = await consume(transport, handle);
    expect(await second.catchUp(30_000)).toBe(true);
    expect(seen[0].reason.type).toBe('REBALANCE_IN_PROGRESS');
  });
});

// These need a broker of their own, to set up and to kill.
(servers.kafka && missingForKafka().length === 0 ? it : it.skip)(
  'signs in over TLS with SASL, and goes on by itself after the broker is killed',
  async () => {
    const folder = await mkdtemp(join(tmpdir(), 'moderato-tls-'));
    cleanUps.push(() => rm(folder, { recursive: true }));
    const [store, certificate] = [join(folder, 'broker.p12'), join(folder, 'broker.pem')];
    const keytool = (...args) =>
      execFileSync('keytool', [...args, '-keystore', store, '-storepass', 'changeit'], { stdio: 'pipe' });
    keytool('-genkeypair', '-keyalg', 'EC', '-dname', 'CN=localhost', '-ext', 'SAN=dns:localhost');
    keytool('-exportcert', '-rfc', '-file', certificate);

    const [port, secure, controller] = [await freePort(), await freePort(), await freePort()];
    const start = async () => {
      const listeners = `PLAINTEXT://127.0.0.1:${port},SASL_SSL://localhost:${secure}`;
      const extraSettings = {
        listeners: `${listeners},CONTROLLER://127.0.0.1:${controller}`,
        'advertised.listeners': listeners,
        'controller.quorum.voters': `1@127.0.0.1:${controller}`,
        'listener.security.protocol.map': 'PLAINTEXT:PLAINTEXT,SASL_SSL:SASL_SSL,CONTROLLER:PLAINTEXT',
        'ssl.keystore.location': store,
        'ssl.keystore.password': 'changeit',
        'sasl.enabled.mechanisms': 'PLAIN',
        'listener.name.sasl_ssl.plain.sasl.jaas.config':
          'org.apache.kafka.common.security.plain.PlainLoginModule required user_moderato="right";',
      };
      const broker = await startKafka(join(folder, 'kafka'), { port, extraSettings });
      cleanUps.splice(1, 0, () => broker.stop());
      return broker;
    };
    const withPassword = (password) =>
      settingsOf({
        KAFKA_BROKERS: `localhost:${secure}`,
        KAFKA_TLS_CA_FILE: certificate,
        KAFKA_SASL_MECHANISM: 'plain',
        KAFKA_SASL_USERNAME: 'moderato',
        KAFKA_SASL_PASSWORD: password,
      });

    const broker = await start();
    await expect(open(withPassword('wrong'))).rejects.toThrow(/authentication failed/i);
    const transport = await open(withPassword('right'));
    const values = new Set();
    const consumer = await consume(transport, async (records) =>
      records.forEach(({ value }) => values.add(value)),
    );
    await transport.publish([{ topic, key: 'key', value: 'before' }]);
    await eventually(() => expect(values).toContain('before'));

    process.kill(broker.pid, 'SIGKILL');
    await eventually(() => expect(consumer.isReady()).toBe(false), 60_000);
    await start();
    await eventually(() => transport.publish([{ topic, key: 'key', value: 'after' }]));
    await eventually(() => expect(values).toContain('after'), 60_000);
  },
  240_000,
);
