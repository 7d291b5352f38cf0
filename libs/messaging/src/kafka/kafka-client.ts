import type { Logger } from '@moderato/observability';
import kafkajs, { type Kafka } from 'kafkajs';
import { stopIdleTimerSpin } from './idle-timer-fix';
import type { KafkaSettings } from './kafka-settings';

/**
 * Spelled out, because kafkajs has other defaults under NODE_ENV=test. Brief, because the outbox and the
 * consumers' own loops do the patient retrying.
 */
export const RETRY = { retries: 5, initialRetryTime: 100, maxRetryTime: 1000, factor: 0.2, multiplier: 2 };

export function createKafkaClient(settings: KafkaSettings, clientId: string, logger: Logger): Kafka {
  stopIdleTimerSpin();
  return new kafkajs.Kafka({
    clientId,
    brokers: settings.brokers,
    ssl: settings.tls,
    sasl: settings.sasl,
    connectionTimeout: 5000,
    retry: RETRY,
    logLevel: kafkajs.logLevel.WARN,
    // kafkajs calls every rebalance and retry an error. What matters reaches us as a failure or a crash.
    logCreator:
      () =>
      ({ namespace, log }) =>
        logger.debug({ kafkajs: namespace, cause: log.error as unknown }, log.message),
  });
}
