import { pause } from './waiting';

interface Waiter<Item, Result> {
  item: Item;
  resolve: (result: Result) => void;
  reject: (error: unknown) => void;
}

export interface BatcherOptions {
  maxSize?: number;
  /** Whether one item may have caused this error. If so, each item is tried again on its own. */
  mayBeOneItem?: (error: unknown) => boolean;
  /** How long to rest after a batch, so that the next is larger. */
  restMs?: () => number;
}

/**
 * Lets concurrent callers share one piece of work. One batch runs at a time, and what arrives meanwhile
 * forms the next, so batches grow with the load and a lone caller waits for no timer.
 */
export class Batcher<Item, Result = undefined> {
  private readonly waiting: Waiter<Item, Result>[] = [];
  private draining: Promise<void> | undefined;

  /** @param run Does a batch's work, and returns what gives each item its result. */
  constructor(
    private readonly run: (items: Item[]) => Promise<(item: Item) => Result>,
    private readonly options: BatcherOptions = {},
  ) {}

  add(item: Item): Promise<Result> {
    return new Promise((resolve, reject) => {
      this.waiting.push({ item, resolve, reject });
      this.draining ??= this.drain();
    });
  }

  /** Resolves once nothing is waiting or running. */
  async idle(): Promise<void> {
    await this.draining;
  }

  private async drain(): Promise<void> {
    await new Promise(setImmediate);
    while (this.waiting.length > 0) {
      await this.settle(this.waiting.splice(0, this.options.maxSize ?? 500));
      const restMs = this.options.restMs?.() ?? 0;
      if (restMs > 0) await pause(restMs);
    }
    this.draining = undefined;
  }

  private async settle(batch: Waiter<Item, Result>[]): Promise<void> {
    try {
      const resultOf = await this.run(batch.map(({ item }) => item));
      for (const { item, resolve } of batch) resolve(resultOf(item));
    } catch (error) {
      if (batch.length > 1 && this.options.mayBeOneItem?.(error)) {
        for (const waiter of batch) await this.settle([waiter]);
      } else {
        for (const { reject } of batch) reject(error);
      }
    }
  }
}
