import type { Comment, Order, ThreadStart } from '../api/types';
import type { CommentView } from '../comments/comment-view';
import type { Context } from '../discussion/context';
import { div, fill, h } from '../dom/h';
import { icon } from '../dom/icons';
import { note, type Tone } from '../dom/notes';
import { explain } from '../language/explain';
import { watchVerdict } from './own-verdicts';
import { Pager, type Page } from './pager';
import { Thread } from './thread';

interface Surroundings {
  /** The number of comments may have changed. */
  onChange: () => void;
  /** Takes a text that has lost its place. */
  rescue: (text: string, why: string) => void;
}

/** A target's threads, page by page. */
export class ThreadList {
  readonly element = h('div', { className: 'list', tabIndex: -1 });
  order: Order;
  private readonly threads = new Map<string, Thread>();
  private readonly items = h('ol', { className: 'threads' });
  private readonly feedback = div('feedback');
  private readonly empty = div('empty');
  private readonly pager: Pager<ThreadStart>;
  private reloads = 0;

  constructor(
    private readonly context: Context,
    readonly around: Surroundings,
  ) {
    const { api, settings, t } = context;
    this.order = settings.order;
    this.pager = new Pager(context, {
      size: settings.pageSize,
      className: 'button wide',
      label: () => t.moreComments,
      fetch: (page, size) => api.threads(this.order, page, size),
      shown: () => this.threads.size,
      add: (start) => (this.threads.has(start.id) ? undefined : this.add(start, 'append').first),
    });
    fill(this.element, this.feedback, this.items, this.empty, this.pager.element);
  }

  show(firstPage: Page<ThreadStart>): void {
    this.threads.clear();
    fill(this.items);
    fill(this.feedback);
    this.pager.take(firstPage);
    this.refresh();
  }

  async reload(order = this.order): Promise<void> {
    const turn = ++this.reloads;
    this.items.ariaBusy = 'true';
    try {
      const page = await this.context.api.threads(order, 1, this.context.settings.pageSize);
      if (turn !== this.reloads) return;
      this.order = order;
      this.show(page);
      this.around.onChange();
    } catch (error) {
      this.say('bad', explain(error, this.context));
    }
    this.items.ariaBusy = null;
  }

  refresh(): void {
    const { t, standing } = this.context;
    fill(
      this.empty,
      this.threads.size === 0 && [icon('talk'), h('strong', {}, t.empty), standing.mayWrite && t.beFirst],
    );
    for (const thread of this.threads.values()) thread.refresh();
  }

  say(tone: Tone, text: string): void {
    fill(this.feedback, note(tone, text));
    if (tone !== 'bad') this.context.announce(text);
  }

  find(id: string): CommentView | undefined {
    return [...this.threads.values()].map((thread) => thread.find(id)).find(Boolean);
  }

  /** A new thread goes to the top in any order, where its author is looking. */
  addOwn(comment: Comment): CommentView {
    const { thread_id: id } = comment;
    if (!this.threads.has(id)) {
      this.add({ id, comment: id === comment.id ? comment : null, replies: [], reply_count: 0 }, 'prepend');
      this.pager.adjust(1);
    }
    const view = (this.threads.get(id) as Thread).addOwn(comment);
    fill(this.feedback);
    this.refresh();
    view.highlight('nearest');
    this.followUp(comment);
    return view;
  }

  /** After the reader has posted or edited a comment. */
  followUp(comment: Comment): void {
    watchVerdict(this.context, this, comment);
  }

  /** Shows a comment from any page, in its thread. */
  async bringIn(comment: Comment): Promise<CommentView> {
    const { api } = this.context;
    const { thread_id: id } = comment;
    if (!this.threads.has(id)) {
      const [top, { items, total }] = await Promise.all([api.comment(id), api.replies(id, 1, 3)]);
      const start = { id, comment: 'content' in top ? top : null, replies: items, reply_count: total };
      if (!this.threads.has(id)) this.add(start, 'prepend');
    }
    return (this.threads.get(id) as Thread).bringIn(comment);
  }

  /** With the replies below it. */
  remove({ id, thread_id }: Comment): void {
    const thread = this.threads.get(thread_id);
    thread?.remove(id);
    if (thread && !thread.first) {
      thread.element.remove();
      this.threads.delete(thread_id);
      this.pager.adjust(-1);
    }
    this.refresh();
    this.around.onChange();
  }

  private add(start: ThreadStart, where: 'append' | 'prepend'): Thread {
    const thread = new Thread(this.context, this, start);
    this.threads.set(start.id, thread);
    this.items[where](thread.element);
    return thread;
  }
}
