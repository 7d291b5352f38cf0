import { noteEndedSession } from '../../api/query-client';
import type { Case } from '../../comments/case';
import { fetchAfter, fetchAgain, fetchPage, MAX_IDS } from './fetching';
import { compareBy, isLater, isListed, rowOf, type Filter, type Row } from './row';
import { Store } from '../../ui/store';
import type { Worklist } from './worklist';

export interface FeedState {
  isLoading: boolean;
  /** Of the last request. */
  error?: unknown;
  /** The last comment that paging has reached. */
  last?: Case;
  isComplete: boolean;
  /** How many new comments belong above or among the cards. They wait until they are asked for. */
  arrivals: number;
}

/** Fills the worklist from the API, and keeps it informed. */
export class Feed extends Store<FeedState> {
  /** An answer counts only if nothing has been opened since it was asked for. */
  private opened: { filter: Filter; isExtending?: boolean } | undefined;

  constructor(
    private readonly list: Worklist,
    private readonly rulingsSent: () => Promise<unknown>,
  ) {
    super({ isLoading: true, isComplete: true, arrivals: 0 });
  }

  /** Starts from the top. The old cards stay until the new ones are here. */
  async open(filter = this.opened?.filter): Promise<void> {
    if (!filter) return;
    const opened = (this.opened = { filter });
    this.set({ isLoading: true });
    await this.rulingsSent();
    const before = new Set(this.list.state.rows);
    const page = await this.attempt(() => fetchPage(filter));
    if (opened !== this.opened) return;

    // What has been ruled on is kept, for an undo to bring back.
    const { rows: old, filter: oldFilter } = this.list.state;
    const fetched = new Set(page?.items.map(({ id }) => id));
    const isRuled = (row: Row) => (fetched.has(row.read.id) ? !before.has(row) : !isListed(row, filter));
    const kept = filter === oldFilter ? old.filter(isRuled) : [];
    const fresh = page?.items.filter(({ id }) => !kept.some(({ read }) => read.id === id)) ?? [];
    const rows = [...kept, ...fresh.map(rowOf)].sort((one, other) => compareBy(filter)(one.read, other.read));
    this.list.restart(page && filter, rows);
    this.set({ isLoading: false, arrivals: 0, last: page?.items.at(-1), isComplete: page?.isLast ?? true });
  }

  /** Adds the next page below the cards. */
  async extend(): Promise<void> {
    const { opened } = this;
    if (!opened || opened.isExtending || this.state.isLoading) return;
    opened.isExtending = true;
    const isNew = ({ id }: Case) => !this.list.find(id);
    const page = await this.attempt(() => fetchAfter(opened.filter, this.state.last, isNew));
    opened.isExtending = false;
    if (!page || opened !== this.opened) return;
    this.list.place([...this.list.state.rows, ...page.items.filter(isNew).map(rowOf)]);
    this.set({ last: page.items.at(-1) ?? this.state.last, isComplete: page.isLast });
  }

  /** Learns what has changed and what has come, and moves no card. */
  async poll(): Promise<void> {
    const { opened } = this;
    const { filter, listed, cursor } = this.list.state;
    if (!filter || this.state.isLoading) return;
    const from = Math.max(0, (cursor ? listed.indexOf(cursor) : 0) - MAX_IDS / 2);
    const watched = listed.slice(from, from + MAX_IDS);
    const answers = await this.attempt(() =>
      Promise.all([
        fetchPage(filter),
        fetchAgain(
          filter.site,
          watched.map(({ now }) => now),
        ),
      ]),
    );
    if (!answers || opened !== this.opened) return;

    const [top, current] = answers;
    // A row that has been ruled on meanwhile is another object, and knows better than this answer.
    this.list.change(current, (row, now) =>
      watched.includes(row) && !row.expected && JSON.stringify(now) !== JSON.stringify(row.now)
        ? { ...row, now }
        : row,
    );
    const arrivals = top.items.filter((comment) => this.isArrival(comment, filter)).length;
    this.set({ arrivals });
    if (arrivals > 0 && this.list.state.listed.length === 0) await this.open();
    else if (this.state.isComplete && filter.sort === 'oldest') await this.extend();
  }

  private isArrival(comment: Case, filter: Filter): boolean {
    const row = this.list.find(comment.id);
    if (row) return !isListed(row, filter) && !row.expected && isLater(comment, row.read);
    const { last, isComplete } = this.state;
    const comesByPaging = !isComplete || filter.sort === 'oldest';
    return !last || !comesByPaging || compareBy(filter)(comment, last) < 0;
  }

  private async attempt<Result>(request: () => Promise<Result>): Promise<Result | undefined> {
    const { opened } = this;
    try {
      const result = await request();
      if (opened === this.opened) this.set({ error: undefined });
      return result;
    } catch (error) {
      if (!noteEndedSession(error) && opened === this.opened) this.set({ error });
      return undefined;
    }
  }
}
