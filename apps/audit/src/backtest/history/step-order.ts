import { MAX_LEAD_IN, type Scope } from './scope';
import type { Spooled } from './spool';

/** Where a step of an export stands in time, and where it is kept. */
export interface Placed extends Spooled {
  atMs: number;
  subject: string;
  /** Rises within one comment. */
  rank: number;
  kind: 'decision' | 'ruling' | 'other';
}

/** Sorts the steps that a scope takes in, and forgets the older ones as it goes. */
export class StepOrder {
  private steps: Placed[] = [];
  private sortAt: number;
  private inPeriod = 0;
  private firstRulingMs = Infinity;
  private readonly fromMs: number;
  private readonly toMs: number;

  constructor(private readonly scope: Scope) {
    this.sortAt = scope.limit + MAX_LEAD_IN;
    this.fromMs = scope.from ? Date.parse(scope.from) : -Infinity;
    this.toMs = scope.to ? Date.parse(scope.to) : Infinity;
  }

  wants({ atMs, kind }: Pick<Placed, 'atMs' | 'kind'>): boolean {
    return atMs < this.toMs || kind === 'ruling';
  }

  add(step: Placed): void {
    if (step.kind === 'ruling') this.firstRulingMs = Math.min(this.firstRulingMs, step.atMs);
    if (step.kind === 'decision' && step.atMs >= this.fromMs) this.inPeriod++;
    if (this.steps.push(step) < this.sortAt) return;
    this.keepFrom(this.decisions().at(-this.scope.limit - MAX_LEAD_IN));
    this.sortAt = Math.max(this.sortAt, 1.5 * this.steps.length);
  }

  finish() {
    const decisions = this.decisions();
    const total = Math.min(this.inPeriod, this.scope.limit);
    const startMs = decisions[decisions.length - total]?.atMs;
    const leadInFromMs = startMs === undefined ? Infinity : startMs - this.scope.leadInMs;
    const leadIn = decisions
      .slice(0, decisions.length - total)
      .slice(-MAX_LEAD_IN)
      .filter(({ atMs }) => atMs >= leadInFromMs).length;
    const first = decisions[decisions.length - total - leadIn];
    if (first) this.keepFrom(first);
    else this.steps = [];
    const hasEarlierRulings = this.firstRulingMs < (first?.atMs ?? -Infinity);
    return { steps: this.steps, total, leadIn, overLimit: this.inPeriod - total, hasEarlierRulings };
  }

  private decisions(): Placed[] {
    return this.steps.sort(inOrder).filter(({ kind }) => kind === 'decision');
  }

  private keepFrom(first: Placed | undefined): void {
    if (first) this.steps = this.steps.slice(this.steps.indexOf(first));
  }
}

function inOrder(one: Placed, other: Placed): number {
  if (one.atMs !== other.atMs) return one.atMs - other.atMs;
  if (one.subject !== other.subject) return one.subject < other.subject ? -1 : 1;
  return one.rank - other.rank;
}
