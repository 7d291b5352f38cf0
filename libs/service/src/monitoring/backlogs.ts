import { within } from '@moderato/concurrency';
import type { Database } from '@moderato/database';
import { Gauge, type Registry } from 'prom-client';

const MEASURE_TIMEOUT_MS = 2000;

interface Backlog {
  waiting: number;
  oldest_seconds: number;
}

/** The work that waits in a service's tables. It is counted when the metrics are read, and never between. */
export class Backlogs {
  private readonly measures = new Map<string, () => Promise<Backlog | undefined>>();
  private measuring: Promise<[string, Backlog | undefined][]> | undefined;

  constructor(
    private readonly database: Database,
    metrics: Registry,
  ) {
    this.expose(metrics, 'waiting', 'Jobs that wait in a table.');
    this.expose(metrics, 'oldest_seconds', 'How long the oldest job of a table has waited.');
  }

  watch(name: string, measure: () => Promise<Backlog | undefined>): void {
    this.measures.set(name, measure);
  }

  /** @param rows A query with a row for each waiting job, and in it the time since which it waits. */
  watchRows(name: string, rows: string): void {
    const query = `SELECT count(*)::int AS waiting, greatest(0, extract(epoch FROM now() - min(since)))::float AS oldest_seconds
                   FROM (${rows}) AS job (since)`;
    this.watch(name, async () => (await this.database.query<Backlog>(query))[0]);
  }

  private expose(metrics: Registry, figure: keyof Backlog, help: string): void {
    const gauge: Gauge<'backlog'> = new Gauge({
      name: `moderato_backlog_${figure}`,
      help,
      labelNames: ['backlog'],
      // Every instance counts the same table.
      aggregator: 'max',
      registers: [metrics],
      collect: async () => {
        const all = await (this.measuring ??= this.measureAll().finally(() => (this.measuring = undefined)));
        gauge.reset();
        for (const [backlog, found] of all) if (found) gauge.set({ backlog }, found[figure]);
      },
    });
  }

  /** With the database away these figures are left out, so that the other metrics can say so. */
  private measureAll(): Promise<[string, Backlog | undefined][]> {
    return Promise.all(
      [...this.measures].map(async ([name, measure]): Promise<[string, Backlog | undefined]> => [
        name,
        await within(MEASURE_TIMEOUT_MS, measure()).catch(() => undefined),
      ]),
    );
  }
}
