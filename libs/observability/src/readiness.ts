import { within } from '@moderato/concurrency';

const CHECK_TIMEOUT_MS = 1500;

type Check = () => Promise<boolean> | boolean;

export interface ReadinessReport {
  ready: boolean;
  checks: Record<string, 'up' | 'down'>;
}

/** What a process needs in order to do its work. A check that throws or takes too long is down. */
export class Readiness {
  private readonly checks = new Map<string, { check: Check; isNeeded: boolean }>();

  needs(name: string, check: Check): void {
    this.checks.set(name, { check, isNeeded: true });
  }

  /** For a part without which the work goes on, though worse. */
  prefers(name: string, check: Check): void {
    this.checks.set(name, { check, isNeeded: false });
  }

  async report(only?: string): Promise<ReadinessReport> {
    const wanted = [...this.checks].filter(([name]) => only === undefined || name === only);
    const results = await Promise.all(
      wanted.map(async ([name, { check, isNeeded }]) => {
        const isUp = await within(CHECK_TIMEOUT_MS, Promise.resolve().then(check)).catch(() => false);
        return { name, isUp, isNeeded };
      }),
    );
    return {
      ready: results.length > 0 && results.every(({ isUp, isNeeded }) => isUp === true || !isNeeded),
      checks: Object.fromEntries(results.map(({ name, isUp }) => [name, isUp ? 'up' : 'down'])),
    };
  }
}
