import type { Context } from '../discussion/context';
import { fill, h, newId, type Child } from '../dom/h';
import { note, type Tone } from '../dom/notes';
import { explain } from '../language/explain';
import { Mistake, type Control } from './fields';

/** A form that does one thing at a time, and says what went wrong. It never clears what was typed. */
export class Form {
  readonly element: HTMLFormElement;
  readonly feedback = h('div', { className: 'feedback', id: newId() });
  private faulty: Control | undefined;
  private isBusy = false;

  constructor(
    private readonly context: Context,
    className: string,
    submit: () => Promise<void>,
  ) {
    // The browser's own messages would be in the browser's language.
    this.element = h('form', { className, noValidate: true });
    this.element.onsubmit = (event) => {
      event.preventDefault();
      void this.run(submit);
    };
    this.element.onkeydown = (event) => {
      if (event.key === 'Enter' && (event.ctrlKey || event.metaKey)) this.element.requestSubmit();
    };
    this.element.oninput = ({ target }) => {
      if (target === this.faulty) this.clear();
    };
    // Seen from the page, the target is no input, so its shortcuts would fire.
    for (const type of ['keydown', 'keypress', 'keyup']) {
      this.element.addEventListener(type, (event) => event.stopPropagation());
    }
  }

  fill(...children: Child[]): void {
    fill(this.element, children);
  }

  async run(work: () => Promise<void>): Promise<void> {
    if (this.isBusy) return;
    this.clear();
    this.setBusy(true);
    try {
      await work();
    } catch (error) {
      this.fail(error);
    } finally {
      this.setBusy(false);
    }
  }

  say(tone: Tone, text: string): void {
    fill(this.feedback, note(tone, text));
    if (tone !== 'bad') this.context.announce(text);
  }

  clear(): void {
    fill(this.feedback);
    this.faulty?.removeAttribute('aria-invalid');
    this.faulty?.removeAttribute('aria-describedby');
    this.faulty = undefined;
  }

  private fail(error: unknown): void {
    this.say('bad', error instanceof Mistake ? error.message : explain(error, this.context));
    this.faulty = error instanceof Mistake ? error.control : undefined;
    this.faulty?.setAttribute('aria-invalid', 'true');
    this.faulty?.setAttribute('aria-describedby', this.feedback.id);
    this.faulty?.focus();
    this.context.standing.learnFrom(error);
  }

  /** Not `disabled`, which would drop the focus. */
  private setBusy(isBusy: boolean): void {
    this.isBusy = isBusy;
    this.element.querySelector('[type=submit]')?.setAttribute('aria-disabled', String(isBusy));
  }
}

export function submitButton(label: string, tone: 'primary' | 'danger' = 'primary'): HTMLButtonElement {
  return h('button', { type: 'submit', className: `button ${tone}` }, label);
}
