export { EventBatchContext } from './consuming/event-batch-context';
export { CONFIGURATION_LANE, EventServer } from './consuming/event-server';
export { KeepCauseFilter } from './consuming/keep-cause.filter';
export { isOutage, Outage } from './consuming/outage';
export { readKafkaSettings, type KafkaSettings } from './kafka/kafka-settings';
export { KafkaTransport } from './kafka/kafka-transport';
export { Outbox, outboxMigration, type Emit } from './outbox/outbox';
export { LOG_SCHEMA, LogTransport } from './postgres-log/log-transport';
export { Transport, type EventRecord } from './transport';
