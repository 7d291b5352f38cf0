import { Environment } from '@moderato/settings';
import { Injectable } from '@nestjs/common';
import { VerdictWaits } from '../verdicts/verdict-waits';
import { Backlog } from './backlog';
import { overloaded } from './overloaded';

/** A comment that takes longer waits for something other than its place in the topics. */
const TURN_MS = 2000;
const MAX_WAIT_MS = 5000;

interface Line {
  taken: number;
  waiting: Set<() => void>;
}

/**
 * Lets only so many of one site's comments be on their way to a verdict at once. The topics are first come, first
 * served, so a flood has to wait here, where it holds up no other site.
 */
@Injectable()
export class Turns {
  private readonly perSite: number;
  private readonly lines = new Map<string, Line>();
  private readonly running = new Map<string, { site: string; line: Line; timer: NodeJS.Timeout }>();
  private lastVerdictAt = -Infinity;

  constructor(
    environment: Environment,
    waits: VerdictWaits,
    private readonly backlog: Backlog,
  ) {
    this.perSite = environment.integer('MODERATO_SITE_IN_FLIGHT', { min: 1, max: 100_000 }) ?? 128;
    waits.onVerdicts((ids) => {
      this.lastVerdictAt = performance.now();
      for (const id of ids) this.end(id);
    });
  }

  /** The turn ends with the comment's verdict. */
  async take({ site, id }: { site: string; id: string }): Promise<void> {
    this.backlog.refuseIfFull(site);
    const line = this.lines.get(site) ?? { taken: 0, waiting: new Set() };
    this.lines.set(site, line);
    if (line.taken < this.perSite || this.isStalled()) line.taken++;
    else await handedOver(line);
    this.running.set(id, { site, line, timer: setTimeout(() => this.end(id), TURN_MS).unref() });
  }

  end(id: string): void {
    const turn = this.running.get(id);
    if (!turn) return;
    const { site, line, timer } = turn;
    clearTimeout(timer);
    this.running.delete(id);
    const [next] = line.waiting;
    if (next && (line.taken <= this.perSite || this.isStalled())) next();
    else if (--line.taken === 0) this.lines.delete(site);
  }

  /** While no verdicts come at all there is nobody to make way for, and comments wait as pending. */
  private isStalled(): boolean {
    return performance.now() - this.lastVerdictAt > TURN_MS;
  }
}

function handedOver({ waiting }: Line): Promise<void> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => {
      waiting.delete(go);
      reject(overloaded('This site sends comments faster than they can be decided.', 1));
    }, MAX_WAIT_MS);
    const go = () => {
      waiting.delete(go);
      clearTimeout(timer);
      resolve();
    };
    waiting.add(go);
  });
}
