import { offsetOf, type PageQuery } from '@moderato/http';
import { sumOf } from '../tallies/status-counts';
import type { Slice } from '../tallies/tallies';
import type { QueueQuery } from './queue.dto';

const ORDERS = {
  newest: 'submitted_at DESC, id DESC',
  oldest: 'submitted_at, id',
  reports: 'reports DESC, submitted_at DESC, id DESC',
};

/** Adds a parameter to a statement, and returns its placeholder. */
export type Bind = (value: unknown) => string;

export function statement(write: (bind: Bind) => string): [string, unknown[]] {
  const parameters: unknown[] = [];
  return [write((value) => `$${parameters.push(value)}`), parameters];
}

/** One page's cases, in order. */
export interface Found {
  ids: string[];
  total: number;
  isExact: boolean;
}

/** The cases that a query's filters leave, its text aside, as parts of SQL statements. */
export class Selection {
  private readonly order: string;
  private readonly slices: Slice[];

  constructor(
    private readonly query: QueueQuery,
    slices: Slice[],
  ) {
    const { status, ids, target_type, reported, sort } = query;
    this.order = ORDERS[sort ?? (reported ? 'reports' : 'newest')];
    this.slices = slices
      .filter((slice) => status?.includes(slice.status) ?? (slice.status !== 'deleted' || ids !== undefined))
      .filter((slice) => target_type === undefined || slice.target_type === target_type)
      .filter((slice) => reported === undefined || slice.reports > 0 === reported);
  }

  /** There are no more than this, and if `isWholeSlices`, no fewer. */
  get limit(): number {
    return sumOf(this.slices);
  }

  get isWholeSlices(): boolean {
    return !this.isNarrow && (this.query.since ?? this.query.before) === undefined;
  }

  /** Whether a filter has an index of its own. */
  private get isNarrow(): boolean {
    const { ids, target_id, user_id } = this.query;
    return (ids ?? target_id ?? user_id) !== undefined;
  }

  /** Selects the first so many, in order, with the columns that they are ordered by. */
  first(count: number, bind: Bind): string {
    const top = `ORDER BY ${this.order} LIMIT ${count}`;
    const cases = 'SELECT id, reports, submitted_at FROM cases';
    if (this.isNarrow) return `${cases} WHERE ${this.condition(bind)} ${top}`;
    // The top of each slice is read from the index alone, however rare its cases are among the others.
    const columns = (['site', 'status', 'target_type', 'reports'] as const).map((column) =>
      bind(this.slices.map((slice) => slice[column])),
    );
    return `SELECT top.* FROM unnest(${columns.join('::text[], ')}::integer[]) AS slice (a_site, a_status, a_type, a_count),
            LATERAL (
              ${cases} WHERE (site, status, target_type, reports) = (a_site, a_status, a_type, a_count)
              AND ${this.period(bind)} ${top}
            ) AS top ${top}`;
  }

  /** The aggregates `ids` and `total`, over the rows for which `isCounted` holds. */
  summary(page: PageQuery, isCounted = 'true'): string {
    const range = `${offsetOf(page) + 1}:${offsetOf(page) + page.page_size}`;
    const counted = `FILTER (WHERE ${isCounted})`;
    return `coalesce((array_agg(id ORDER BY ${this.order}) ${counted})[${range}], '{}') AS ids,
            count(*) ${counted}::integer AS total`;
  }

  condition(bind: Bind): string {
    const { ids, target_type, target_id, user_id, reported } = this.query;
    const among = (column: 'site' | 'status') => {
      const values = [...new Set(this.slices.map((slice) => slice[column]))];
      return values.length === 1 ? `${column} = ${bind(values[0])}` : `${column} = ANY (${bind(values)})`;
    };
    const equal = Object.entries({ target_type, target_id, author_id: user_id }).flatMap(([column, value]) =>
      value === undefined ? [] : `${column} = ${bind(value)}`,
    );
    return [
      ...[among('site'), among('status'), this.period(bind), ...equal],
      ...(ids ? [`id = ANY (${bind(ids)})`] : []),
      ...(reported === undefined ? [] : [reported ? 'reports > 0' : 'reports = 0']),
    ].join(' AND ');
  }

  private period(bind: Bind): string {
    const { since, before } = this.query;
    const from = since === undefined ? 'true' : `submitted_at >= ${bind(new Date(since))}`;
    return before === undefined ? from : `${from} AND submitted_at < ${bind(new Date(before))}`;
  }
}
