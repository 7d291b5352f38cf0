import type { Context } from '../discussion/context';
import { button, div, fill } from '../dom/h';
import { icon } from '../dom/icons';
import { note } from '../dom/notes';
import { explain } from '../language/explain';

export interface Page<Item> {
  items: Item[];
  total: number;
}

interface Source<Item> {
  size: number;
  className: string;
  label: (remaining: number) => string;
  fetch: (page: number, size: number) => Promise<Page<Item>>;
  shown: () => number;
  /** Returns what can take the focus, unless the item is shown already. */
  add: (item: Item) => HTMLElement | undefined;
}

/** "Show more", for a list that changes between its pages. */
export class Pager<Item> {
  readonly element = div('pager');
  private readonly button: HTMLButtonElement;
  private readonly feedback = div('feedback');
  /** How far into the server's list we have read. */
  private read = 0;
  private total = 0;

  constructor(
    private readonly context: Context,
    private readonly source: Source<Item>,
  ) {
    this.button = button(source.className, () => this.showMore());
    fill(this.element, this.button, this.feedback);
  }

  get hasMore(): boolean {
    return Math.max(this.read, this.source.shown()) < this.total;
  }

  /** Returns the first item that is new. */
  take({ items, total }: Page<Item>, offset = 0): HTMLElement | undefined {
    const added = items.map(this.source.add);
    this.read = offset + items.length;
    this.total = total;
    this.draw();
    return added.find(Boolean);
  }

  /** The reader has added items, or deleted some. Deleting moves the later ones onto pages that we have read. */
  adjust(change: number): void {
    this.total += change;
    this.read = Math.max(0, this.read + Math.min(0, change));
    this.draw();
  }

  async next(): Promise<HTMLElement | undefined> {
    const { size, fetch } = this.source;
    const pagesRead = Math.floor(this.read / size);
    const page = await fetch(pagesRead + 1, size);
    const first = this.take(page, pagesRead * size);
    return first ?? (this.hasMore && page.items.length === size ? this.next() : undefined);
  }

  private async showMore(): Promise<void> {
    if (this.button.ariaDisabled) return;
    this.button.ariaDisabled = 'true';
    fill(this.feedback);
    try {
      (await this.next())?.focus();
    } catch (error) {
      fill(this.feedback, note('bad', explain(error, this.context)));
    }
    this.button.ariaDisabled = null;
  }

  private draw(): void {
    this.element.hidden = !this.hasMore;
    fill(this.button, icon('down'), this.source.label(this.total - this.source.shown()));
  }
}
