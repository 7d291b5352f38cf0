import type { Comment, ThreadStart } from '../api/types';
import { CommentView } from '../comments/comment-view';
import type { Context } from '../discussion/context';
import { h } from '../dom/h';
import { Pager } from './pager';
import type { ThreadList } from './thread-list';

/** Deeper replies stay at this depth, and name whom they answer. */
const MAX_DEPTH = 2;
const PAGE_SIZE = 20;
const MAX_PAGES_TO_LINKED = 10;

interface Branch {
  item: HTMLLIElement;
  /** Where its replies go, and how deep that is. */
  below: { list: HTMLOListElement; depth: number };
}

/** A comment at the top, and the tree of its replies. */
export class Thread {
  readonly element = h('li', { className: 'thread' });
  private readonly top: Branch['below'] = { list: h('ol', { className: 'replies' }), depth: 1 };
  private readonly shown = new Map<string, Branch & { view: CommentView }>();
  private readonly pager: Pager<Comment>;
  private readonly id: string;

  constructor(
    private readonly context: Context,
    private readonly list: ThreadList,
    { id, comment, replies, reply_count }: ThreadStart,
  ) {
    const { api, t } = context;
    this.id = id;
    this.pager = new Pager(context, {
      size: PAGE_SIZE,
      className: 'button quiet more-replies',
      label: t.moreReplies,
      fetch: (page, size) => api.replies(id, page, size),
      shown: () => this.shown.size - Number(this.shown.has(id)),
      add: (reply) => (this.shown.has(reply.id) ? undefined : this.addReply(reply).article),
    });
    const view = comment && new CommentView(context, list, comment);
    if (view) this.shown.set(id, { view, item: this.element, below: this.top });
    this.element.append(
      view?.element ?? h('p', { className: 'gone' }, t.gone),
      this.top.list,
      this.pager.element,
    );
    this.pager.take({ items: replies, total: reply_count });
  }

  get first(): HTMLElement | undefined {
    return [...this.shown.values()][0]?.view.article;
  }

  find(id: string): CommentView | undefined {
    return this.shown.get(id)?.view;
  }

  refresh(): void {
    for (const { view } of this.shown.values()) view.refresh();
  }

  addOwn(comment: Comment): CommentView {
    const known = this.find(comment.id);
    // After a lost answer it is listed already, but not yet as the reader's own.
    known?.update(comment);
    if (known) return known;
    const view = this.addReply(comment);
    this.pager.adjust(1);
    return view;
  }

  async bringIn(comment: Comment): Promise<CommentView> {
    for (
      let pages = 0;
      !this.shown.has(comment.id) && this.pager.hasMore && pages < MAX_PAGES_TO_LINKED;
      pages++
    ) {
      await this.pager.next();
    }
    return this.find(comment.id) ?? this.addReply(comment);
  }

  remove(id: string): void {
    // A parent is always added before its replies.
    const doomed = new Set<string | null>([id]);
    for (const [key, { view, item }] of this.shown) {
      if (key !== id && id !== this.id && !doomed.has(view.comment.parent_id)) continue;
      doomed.add(key);
      item.remove();
      this.shown.delete(key);
    }
    this.pager.adjust(-doomed.size);
  }

  private addReply(comment: Comment): CommentView {
    const parent = this.shown.get(comment.parent_id ?? '');
    const { list, depth } = parent?.below ?? this.top;
    const isBesideParent = parent?.item.parentElement === list;
    const view = new CommentView(
      this.context,
      this.list,
      comment,
      isBesideParent ? parent.view.comment : undefined,
    );
    const own = depth < MAX_DEPTH && h('ol', { className: 'replies' });
    const item = h('li', { id: comment.id }, view.element, own);
    // Ids sort by time. The reader's own reply may be here before earlier ones are.
    list.insertBefore(item, [...list.children].find((other) => other.id > comment.id) ?? null);
    this.shown.set(comment.id, {
      view,
      item,
      below: own ? { list: own, depth: depth + 1 } : { list, depth },
    });
    return view;
  }
}
