/** Hands on results in the order their work began, and bounds how far the work may run ahead. */
export class InOrder {
  private tail = Promise.resolve();
  private weight = 0;
  private onRoom: (() => void) | undefined;

  constructor(
    private readonly maxWeight: number,
    private readonly onError: (error: unknown) => void,
  ) {}

  add<Value>(work: Promise<Value>, weight: number, deliver: (value: Value) => void): void {
    this.weight += weight;
    this.tail = Promise.all([work, this.tail])
      .then(([value]) => deliver(value))
      .catch(this.onError)
      .finally(() => {
        this.weight -= weight;
        this.onRoom?.();
      });
  }

  async room(): Promise<void> {
    while (this.weight >= this.maxWeight) await new Promise<void>((resolve) => (this.onRoom = resolve));
  }

  drained(): Promise<void> {
    return this.tail;
  }
}
