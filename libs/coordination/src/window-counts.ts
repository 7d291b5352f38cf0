export interface Count {
  consumedPoints: number;
  msBeforeNext: number;
}

/** Counts for each key in a window that begins with its first use. */
export interface Counts {
  penalty(key: string): Promise<Count>;
  reward(key: string): Promise<unknown>;
}

/** In memory. The library's own keeps a timer for each key, which a minute of distinct authors makes 80 MB. */
export class WindowCounts implements Counts {
  private windows = new Map<string, { count: number; endsAt: number }>();
  /** Those that began before the last turn. They have all ended by the next. */
  private older = this.windows;
  private turnedAt = -Infinity;

  constructor(private readonly windowMs: number) {}

  penalty(key: string, now = Math.floor(performance.now())): Promise<Count> {
    if (now - this.turnedAt >= this.windowMs) {
      this.older = this.windows;
      this.windows = new Map();
      this.turnedAt = now;
    }
    let window = this.find(key);
    if (!window || window.endsAt <= now)
      this.windows.set(key, (window = { count: 0, endsAt: now + this.windowMs }));
    return Promise.resolve({ consumedPoints: ++window.count, msBeforeNext: window.endsAt - now });
  }

  reward(key: string): Promise<void> {
    const window = this.find(key);
    if (window && window.count > 0) window.count--;
    return Promise.resolve();
  }

  private find(key: string) {
    return this.windows.get(key) ?? this.older.get(key);
  }
}
