import type { Context } from '../discussion/context';
import type { Draft } from './store';

/** The draft of one text box on one target. */
export class KeptDraft {
  value: Draft;
  private readonly name: `draft ${string}`;

  /** @param purpose Such as `reply ID`. */
  constructor(
    private readonly context: Context,
    purpose: string,
  ) {
    const { target_type, target_id } = context.settings.target;
    this.name = `draft ${JSON.stringify([target_type, target_id, purpose])}`;
    this.value = context.store.get(this.name) ?? { text: '' };
  }

  change(changes: Partial<Draft>): void {
    this.value = { ...this.value, ...changes };
    this.context.store.set(this.name, this.value.text ? this.value : undefined);
  }

  discard(): void {
    this.change({ text: '', attempt: undefined });
  }
}
