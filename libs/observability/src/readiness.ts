import { within } from '@moderato/concurrency';

const CHECK_TIMEOUT_MS = 1500;

export interface ReadinessReport {
  ready: boolean;
  checks: Record<string, 'up' | 'down'>;
}

/** What a process needs in order to do its work. A check that throws or takes too long is down. */
export class Readiness {
  private readonly checks = new Map<string, () => Promise<boolean> | boolean>();

  needs(name: string, check: () => Promise<boolean> | boolean): void {
    this.checks.set(name, check);
  }

  async report(only?: string): Promise<ReadinessReport> {
    const wanted = [...this.checks].filter(([name]) => only === undefined || name === only);
    const results = await Promise.all(
      wanted.map(async ([name, check]) => {
        const up = await within(CHECK_TIMEOUT_MS, Promise.resolve().then(check)).catch(() => false);
        return [name, up ? 'up' : 'down'] as const;
      }),
    );
    return {
      ready: results.length > 0 && results.every(([, state]) => state === 'up'),
      checks: Object.fromEntries(results),
    };
  }
}
