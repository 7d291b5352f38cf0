import { Store } from '../../ui/store';

export interface Step {
  summary: string;
  /** Resolves with the summary of what took effect and can be undone, if anything. */
  settled: Promise<string | undefined>;
  undo: () => void;
}

const MAX_STEPS = 50;

/** What has been done on this visit to the queue, newest last. */
export class History extends Store<{ steps: Step[] }> {
  constructor() {
    super({ steps: [] });
  }

  add(step: Step): void {
    this.set({ steps: [...this.state.steps, step].slice(-MAX_STEPS) });
    void step.settled.then((summary) => {
      const settled = summary ? [{ ...step, summary }] : [];
      this.set({ steps: this.state.steps.flatMap((one) => (one === step ? settled : one)) });
    });
  }

  undo(): void {
    const { steps } = this.state;
    this.set({ steps: steps.slice(0, -1) });
    steps.at(-1)?.undo();
  }
}
