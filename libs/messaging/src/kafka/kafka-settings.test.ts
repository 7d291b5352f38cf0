import { Environment } from '@moderato/settings';
import RequestQueue from 'kafkajs/src/network/requestQueue/index.js';
import { stopIdleTimerSpin } from './idle-timer-fix';
import { readKafkaSettings } from './kafka-settings';

it.each([
  [{ KAFKA_BROKERS: '' }, /KAFKA_BROKERS is not set/],
  [{ KAFKA_BROKERS: 'kafka' }, /host:port pairs, not "kafka"/],
  [{ KAFKA_BROKERS: 'kafka:99999' }, /host:port pairs/],
  [{ KAFKA_PARTITIONS: 'many' }, /KAFKA_PARTITIONS must be a whole number/],
  [{ KAFKA_TLS: 'yes' }, /KAFKA_TLS must be one of true, false/],
  [{ KAFKA_TLS_CA_FILE: 'no-such-file.pem' }, /KAFKA_TLS_CA_FILE names a file that cannot be read/],
  [{ KAFKA_SASL_MECHANISM: 'PLAIN', KAFKA_SASL_USERNAME: 'user' }, /KAFKA_SASL_PASSWORD is not set/],
  [{ KAFKA_SASL_USERNAME: 'user' }, /KAFKA_SASL_MECHANISM is not set/],
])('names what is wrong with %j', (variables, cause) => {
  expect(() => readKafkaSettings(new Environment({ KAFKA_BROKERS: 'kafka:9092', ...variables }))).toThrow(
    cause,
  );
});

it('leaves an idle kafkajs connection without a timer, and a throttled one with it', () => {
  stopIdleTimerSpin();
  const queue = new RequestQueue({});
  queue.checkPendingRequests();
  expect(queue.throttleCheckTimeoutId).toBeNull();

  queue.throttledUntil = Date.now() + 60_000;
  queue.checkPendingRequests();
  expect(queue.throttleCheckTimeoutId).not.toBeNull();
  clearTimeout(queue.throttleCheckTimeoutId);
});
