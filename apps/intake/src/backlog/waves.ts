import { Injectable } from '@nestjs/common';
import { VerdictWaits } from '../verdicts/verdict-waits';

const MAX_WAIT_MS = 40;

interface Wave {
  ids: Set<string>;
  timer: NodeJS.Timeout;
}

/**
 * Sends comments off together: those that arrive while one wave is on its way form the next. Every service pays more
 * for a batch than for five comments, so under a steady load they get their verdicts sooner. A lone one never waits.
 */
@Injectable()
export class Waves {
  private ahead: Wave | undefined;
  private next = new Map<string, () => void>();

  constructor(waits: VerdictWaits) {
    waits.onVerdicts((ids) => this.end(ids));
  }

  join(id: string): Promise<void> {
    return new Promise((resolve) => {
      this.next.set(id, resolve);
      if (!this.ahead) this.sendOff();
    });
  }

  /** The first to end stands for its wave, since others in it may wait for a slow filter. */
  end(ids: string[]): void {
    if (ids.some((id) => this.ahead?.ids.has(id))) this.sendOff();
  }

  private sendOff(): void {
    const { next } = this;
    clearTimeout(this.ahead?.timer);
    this.ahead = undefined;
    if (next.size === 0) return;
    this.next = new Map();
    this.ahead = { ids: new Set(next.keys()), timer: setTimeout(() => this.sendOff(), MAX_WAIT_MS) };
    for (const go of next.values()) go();
  }
}
