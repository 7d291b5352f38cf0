import { plural } from '@moderato/text';
import type { Outcome, RowError } from './outcome';

const MAX_ERRORS = 100;
const STATUS_ORDER = ['visible', 'held', 'spam', 'rejected', 'pending'];

export interface Stop {
  line: number;
  detail: string;
}

/** The counts of a run. Each row is in exactly one of them. */
export class Summary {
  rows = 0;
  refused = 0;
  badRows = 0;
  stopped: Stop | undefined;
  private readonly statuses = new Map(STATUS_ORDER.map((status) => [status, 0]));
  private readonly errors: (RowError & { line: number })[] = [];

  add(outcome: Outcome): void {
    this.rows++;
    if (outcome.kind === 'stored') {
      const { status } = outcome.verdict;
      this.statuses.set(status, (this.statuses.get(status) ?? 0) + 1);
      return;
    }
    if (outcome.kind === 'refused') this.refused++;
    else this.badRows++;
    if (this.errors.length < MAX_ERRORS) this.errors.push({ line: outcome.line, ...outcome.error });
  }

  asJson(): string {
    const { rows, refused, badRows, errors, stopped } = this;
    const statuses = Object.fromEntries(withoutZeros([...this.statuses]));
    return JSON.stringify({ rows, statuses, refused, bad_rows: badRows, errors, stopped });
  }

  asText(): string {
    const counts = withoutZeros([...this.statuses, ['refused', this.refused], ['bad rows', this.badRows]]);
    const width = this.rows.toLocaleString('en').length;
    const lines = counts.map(
      ([name, count]) => `  ${name.padEnd(9)} ${count.toLocaleString('en').padStart(width)}`,
    );
    return [plural(this.rows, 'row'), ...lines].join('\n');
  }
}

function withoutZeros(counts: [string, number][]): [string, number][] {
  return counts.filter(([, count]) => count > 0);
}
