import type { OnReport } from '@moderato/filters';
import { Counter, Histogram, type Registry } from 'prom-client';

/** By the kind of filter: their names are the sites' own, and have no bound. */
export function filterMetrics(metrics: Registry): OnReport {
  const times = new Histogram({
    name: 'moderato_filter_seconds',
    help: 'How long a filter took over a comment.',
    labelNames: ['filter'],
    buckets: [0.0001, 0.001, 0.005, 0.025, 0.1, 0.25, 1, 2.5, 10],
    registers: [metrics],
  });
  const failures = new Counter({
    name: 'moderato_filter_failures_total',
    help: 'Comments on which a filter reported `failed`.',
    labelNames: ['filter'],
    registers: [metrics],
  });
  return (filter, status, seconds) => {
    times.observe({ filter }, seconds);
    if (status === 'failed') failures.inc({ filter });
  };
}
