import { Database } from '@moderato/database';
import { ALL_SITES } from '@moderato/events';
import { invalid } from '@moderato/http';
import { Injectable } from '@nestjs/common';
import type { PeriodQuery } from '../export/period.dto';
import { NOTHING, type Figures, type TransparencyView } from './figures';
import { STATEMENTS } from './statements';

const DAY_MS = 86_400_000;
const DEFAULT_DAYS = 30;
const MAX_DAYS = 3660;

@Injectable()
export class Transparency {
  constructor(private readonly database: Database) {}

  async report(sites: string[], query: PeriodQuery): Promise<TransparencyView> {
    const [from, to] = periodOf(query);
    const found = new Map<string | null, Figures>();
    // One snapshot, so that the figures add up while events keep coming.
    await this.database.transaction(async (transaction) => {
      await transaction.query('SET TRANSACTION ISOLATION LEVEL REPEATABLE READ');
      await transaction.query(`SET LOCAL jit = off; SET LOCAL work_mem = '32MB'`);
      for (const statement of STATEMENTS) {
        const rows = await transaction.query<Partial<Figures> & { day: string | null }>(statement, [
          [...sites, ALL_SITES],
          from,
          to,
        ]);
        for (const { day, ...figures } of rows)
          found.set(day, { ...(found.get(day) ?? NOTHING), ...figures });
      }
    });
    return {
      sites,
      from: from.toISOString(),
      to: to.toISOString(),
      totals: found.get(null) ?? NOTHING,
      days: daysOf(from, to).map((day) => ({ day, ...(found.get(day) ?? NOTHING) })),
    };
  }
}

function periodOf(query: PeriodQuery): [from: Date, to: Date] {
  const to = query.to ? Date.parse(query.to) : midnightOf(Date.now()) + DAY_MS;
  const from = query.from ? Date.parse(query.from) : midnightOf(to - 1) - (DEFAULT_DAYS - 1) * DAY_MS;
  if (from >= to) throw invalid([{ pointer: '/from', detail: 'must not be in the future' }]);
  if (to - from > MAX_DAYS * DAY_MS)
    throw invalid([{ pointer: '/from', detail: `must be at most ${MAX_DAYS} days before the end` }]);
  return [new Date(from), new Date(to)];
}

function daysOf(from: Date, to: Date): string[] {
  const first = midnightOf(from.getTime());
  const length = Math.ceil((to.getTime() - first) / DAY_MS);
  return Array.from({ length }, (_, at) => new Date(first + at * DAY_MS).toISOString().slice(0, 10));
}

function midnightOf(ms: number): number {
  return Math.floor(ms / DAY_MS) * DAY_MS;
}
