import type { Database } from '@moderato/database';
import type { EventServer } from '@moderato/messaging';
import { Readiness } from '@moderato/observability';
import { Gauge, type Registry } from 'prom-client';
import type { Runtime } from '../definition';

export function readinessOf(
  database: Database,
  events: EventServer,
  { transport, coordination }: Runtime,
): Readiness {
  const readiness = new Readiness();
  readiness.needs('database', () => database.isUp());
  readiness.needs('broker', () => transport.isUp());
  readiness.needs('consumers', () => events.isReady());
  readiness.prefers('coordination', () => coordination.isUp());
  return readiness;
}

/** Both are asked for when the metrics are read. */
export function exposeHealth(metrics: Registry, readiness: Readiness, events: EventServer): void {
  new Gauge({
    name: 'moderato_check_up',
    help: 'Whether a readiness check passes.',
    labelNames: ['check'],
    aggregator: 'min',
    registers: [metrics],
    async collect() {
      const { checks } = await readiness.report();
      for (const [check, state] of Object.entries(checks)) this.set({ check }, Number(state === 'up'));
    },
  });
  new Gauge({
    name: 'moderato_consumer_lag',
    help: 'Events that a consumer group has yet to handle.',
    labelNames: ['group'],
    aggregator: 'max',
    registers: [metrics],
    async collect() {
      const lags = await events.lags();
      this.reset();
      for (const { name, lag } of lags) if (lag !== null) this.set({ group: name }, lag);
    },
  });
}
