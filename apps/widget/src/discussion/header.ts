import type { Order } from '../api/types';
import { button, div, fill, h } from '../dom/h';
import { icon } from '../dom/icons';
import { note } from '../dom/notes';
import { ORDERS } from '../element/settings';
import { askToFollow } from '../subscriptions/follow-dialog';
import type { ThreadList } from '../threads/thread-list';
import type { Context } from './context';

/** The count, the way to follow the discussion, and the choice of order. */
export class Header {
  readonly element: HTMLElement;
  readonly orders: HTMLElement;
  private readonly heading = h('h2', { className: 'heading', tabIndex: -1 });
  private readonly feedback = div('feedback');
  private readonly follow: HTMLElement;
  private readonly choices: [Order, HTMLElement][];

  constructor(
    private readonly context: Context,
    private readonly list: ThreadList,
    private count: number,
  ) {
    const { t } = context;
    this.follow = button('button quiet', () => this.subscribe(), icon('bell'), t.follow);
    this.choices = ORDERS.map((order) => [order, button('order', () => this.sort(order), t.orders[order])]);
    this.orders = h(
      'div',
      { className: 'orders', role: 'group', ariaLabel: t.order },
      this.choices.map(([, choice]) => choice),
    );
    this.element = div('header', this.heading, this.follow, this.feedback);
    context.emit('count', { count });
  }

  refresh(): void {
    const { t, standing } = this.context;
    this.heading.textContent = this.count > 0 ? t.count(this.count) : t.comments;
    this.follow.hidden = !standing.rules.subscriptions || standing.closure !== undefined;
    this.orders.hidden = this.count < 2;
    for (const [order, choice] of this.choices) choice.ariaPressed = String(order === this.list.order);
  }

  async recount(): Promise<void> {
    const counts = await this.context.api.count().catch(() => undefined);
    const count = counts?.items[0]?.count ?? this.count;
    if (count === this.count || this.context.signal.aborted) return;
    this.count = count;
    this.context.emit('count', { count });
    this.refresh();
  }

  private async sort(order: Order): Promise<void> {
    await this.list.reload(order);
    this.refresh();
  }

  private async subscribe(): Promise<void> {
    const { t, announce } = this.context;
    if (!(await askToFollow(this.context, null))) return;
    fill(this.feedback, note('good', t.confirmByMail));
    announce(t.confirmByMail);
  }
}
