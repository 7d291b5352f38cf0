import type { Context } from '../discussion/context';
import { div, fill, h } from '../dom/h';
import { richText } from '../dom/rich-text';
import { Mistake } from '../forms/fields';
import type { KeptDraft } from '../storage/kept-draft';

/** The count is shown from this share of the limit on. */
const COUNT_FROM = 0.8;

/** A comment's text, kept as a draft at every keystroke, and its preview. */
export class TextBox {
  readonly input: HTMLTextAreaElement;
  readonly element: HTMLElement;
  /** How to format or, near the limit, how much room is left. */
  readonly hint = h('span', { className: 'hint' });
  private readonly preview: HTMLElement;

  constructor(
    private readonly context: Context,
    readonly draft: KeptDraft,
    { label, placeholder = label, initial = '' }: { label: string; placeholder?: string; initial?: string },
  ) {
    const value = draft.value.text || initial;
    this.input = h('textarea', { className: 'textarea', ariaLabel: label, placeholder, dir: 'auto', value });
    this.input.addEventListener('input', () => this.keep());
    this.preview = h('div', {
      className: 'preview',
      role: 'group',
      ariaLabel: context.t.preview,
      tabIndex: -1,
      hidden: true,
    });
    this.element = div('text-box', this.input, this.preview);
    this.count();
  }

  get isPreviewing(): boolean {
    return !this.preview.hidden;
  }

  set(text: string): void {
    this.input.value = text;
    this.keep();
  }

  /** The text, if it is of a length that the site takes. */
  checked(): string {
    const { t, standing } = this.context;
    const { min_length, max_length } = standing.rules.content;
    const text = this.input.value;
    const fault =
      (!text.trim() && t.noText) ||
      (lengthOf(text.trim()) < min_length && t.tooShort(min_length)) ||
      (lengthOf(text) > max_length && t.tooLong(max_length));
    if (fault) throw new Mistake(fault, this.input);
    return text;
  }

  /** What is typed while a text is on its way would be lost. */
  async whileLocked<Result>(work: () => Promise<Result>): Promise<Result> {
    this.input.readOnly = true;
    try {
      return await work();
    } finally {
      this.input.readOnly = false;
    }
  }

  /** With no HTML, it goes back to writing. */
  show(html?: string): void {
    fill(this.preview, html !== undefined && richText(html));
    this.preview.hidden = html === undefined;
    this.input.hidden = html !== undefined;
  }

  focus(): void {
    (this.isPreviewing ? this.preview : this.input).focus();
  }

  private keep(): void {
    this.draft.change({ text: this.input.value });
    this.count();
  }

  private count(): void {
    const { t, standing } = this.context;
    const { max_length } = standing.rules.content;
    const length = lengthOf(this.input.value);
    const left = max_length - length;
    this.hint.textContent =
      length < max_length * COUNT_FROM ? t.formatting : left < 0 ? t.over(-left) : t.left(left);
    this.hint.classList.toggle('bad', left < 0);
  }
}

/** In code points, as the API counts. */
function lengthOf(text: string): number {
  return Array.from(text).length;
}
