/** Runs tasks that share a key one after another, and all others side by side. */
export class Lanes {
  private readonly tails = new Map<string, Promise<unknown>>();

  async run<Value>(key: string, task: () => Promise<Value>): Promise<Value> {
    const turn = this.tails.get(key)?.then(task, task) ?? task();
    this.tails.set(key, turn);
    try {
      return await turn;
    } finally {
      if (this.tails.get(key) === turn) this.tails.delete(key);
    }
  }
}
