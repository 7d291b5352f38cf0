import { freePort } from '@moderato/local-servers';
import type { Provided } from './sources';

// Loaded only when it is the last resort: it is slow to load, and probes for a Docker engine.
const loadTestcontainers = () => import('testcontainers');

export async function kafkaContainer(): Promise<Provided> {
  const { GenericContainer, getContainerRuntimeClient, Wait } = await loadTestcontainers();
  const { host } = (await getContainerRuntimeClient()).info.containerRuntime;
  // A broker tells clients its address, so the port must be known before it starts.
  const port = await freePort();
  const container = await new GenericContainer('apache/kafka:4.1.0')
    .withExposedPorts({ container: 9092, host: port })
    .withEnvironment({
      KAFKA_NODE_ID: '1',
      KAFKA_PROCESS_ROLES: 'broker,controller',
      KAFKA_LISTENERS: 'PLAINTEXT://:9092,CONTROLLER://:9093',
      KAFKA_ADVERTISED_LISTENERS: `PLAINTEXT://${host}:${port}`,
      KAFKA_CONTROLLER_LISTENER_NAMES: 'CONTROLLER',
      KAFKA_CONTROLLER_QUORUM_VOTERS: '1@localhost:9093',
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: '1',
      KAFKA_GROUP_INITIAL_REBALANCE_DELAY_MS: '0',
    })
    .withWaitStrategy(Wait.forLogMessage('Kafka Server started'))
    .start();
  return { address: `${host}:${port}`, stop: () => container.stop() };
}

export async function redisContainer(): Promise<Provided> {
  const { GenericContainer } = await loadTestcontainers();
  const container = await new GenericContainer('redis:7-alpine').withExposedPorts(6379).start();
  return {
    address: `redis://${container.getHost()}:${container.getFirstMappedPort()}`,
    stop: () => container.stop(),
  };
}

export async function browserContainer(): Promise<Provided> {
  const { GenericContainer, Wait } = await loadTestcontainers();
  const container = await new GenericContainer('chromedp/headless-shell:stable')
    .withExposedPorts(9222)
    .withWaitStrategy(Wait.forHttp('/json/version', 9222))
    .start();
  return {
    address: `http://${container.getHost()}:${container.getFirstMappedPort()}`,
    stop: () => container.stop(),
  };
}
