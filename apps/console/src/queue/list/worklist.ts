import { colleaguesClaim } from '../../comments/case';
import { isListed, isOutdated, type Filter, type Row } from './row';
import { Store } from '../../ui/store';

export interface WorklistState {
  /** The one that the rows were fetched by. Undefined until the first have come. */
  filter?: Filter;
  /** With those that a ruling has taken off the screen, so that an undo finds their place. */
  rows: Row[];
  listed: Row[];
  cursor?: Row;
  selected: ReadonlySet<string>;
  /** Whether the moderator has moved or ruled, and is not just looking. */
  isEngaged: boolean;
}

const idOf = (row: Row) => row.read.id;

/** The cards on the screen, the cursor and the selection. */
export class Worklist extends Store<WorklistState> {
  constructor(readonly accountId: string) {
    super({ rows: [], listed: [], selected: new Set(), isEngaged: false });
  }

  find(id: string): Row | undefined {
    return this.state.rows.find((row) => idOf(row) === id);
  }

  /** What an action by key is for: the selection, or else the card under the cursor. */
  get targets(): Row[] {
    const { listed, selected, cursor } = this.state;
    return listed.filter((row) => (selected.size > 0 ? selected.has(idOf(row)) : row === cursor));
  }

  restart(filter: Filter | undefined, rows: Row[]): void {
    this.place(rows, { filter, cursor: undefined, isEngaged: false });
  }

  /** The cursor stays on its card, or goes on to the next if that has left. */
  place(rows: Row[], changes: Partial<WorklistState> = {}): void {
    const { filter, cursor, selected } = { ...this.state, ...changes };
    const listed = filter ? rows.filter((row) => isListed(row, filter)) : [];
    const id = cursor && idOf(cursor);
    this.set({
      ...changes,
      rows,
      listed,
      cursor: listed.find((row) => idOf(row) === id) ?? this.nextAfter(id, rows, listed),
      selected: new Set(listed.map(idOf).filter((one) => selected.has(one))),
    });
  }

  change<Item extends { id: string }>(items: Item[], change: (row: Row, item: Item) => Row): void {
    const byId = new Map(items.map((item) => [item.id, item]));
    this.place(
      this.state.rows.map((row) => {
        const item = byId.get(idOf(row));
        return item ? change(row, item) : row;
      }),
    );
  }

  moveTo(id: string): void {
    const cursor = this.state.listed.find((row) => idOf(row) === id);
    if (cursor) this.set({ cursor, isEngaged: true });
  }

  moveBy(step: 1 | -1): void {
    const { listed, cursor } = this.state;
    const next = cursor && (listed[listed.indexOf(cursor) + step] ?? cursor);
    if (next) this.moveTo(idOf(next));
  }

  /** After a ruling on these. */
  movePast(ids: string[]): void {
    const { rows, listed, selected } = this.state;
    const last = rows.map(idOf).findLast((id) => ids.includes(id));
    if (last === undefined) return;
    this.select([...selected].filter((id) => !ids.includes(id)));
    this.set({ cursor: this.nextAfter(last, rows, listed), isEngaged: true });
  }

  select(ids: string[]): void {
    this.set({ selected: new Set(ids) });
  }

  /** As a range, it also selects the cards between this one and the one selected last. */
  toggle(id: string, { asRange } = { asRange: false }): void {
    const chosen = [...this.state.selected];
    const ids = this.state.listed.map(idOf);
    const ends = [id, asRange ? (chosen.at(-1) ?? id) : id].map((end) => ids.indexOf(end));
    const range = ids.slice(Math.min(...ends), Math.max(...ends) + 1);
    this.select(chosen.includes(id) ? chosen.filter((one) => one !== id) : [...chosen, ...range]);
  }

  /** Passes over what a colleague has decided or claimed, unless nothing else is left. */
  private nextAfter(id: string | undefined, rows: Row[], listed: Row[]): Row | undefined {
    const later = new Set(rows.slice(rows.findIndex((row) => idOf(row) === id) + 1));
    const isFree = (row: Row) => !isOutdated(row) && !colleaguesClaim(row.now, this.accountId);
    const ahead = listed.filter((row) => later.has(row));
    return ahead.find(isFree) ?? listed.findLast(isFree) ?? ahead[0] ?? listed.at(-1);
  }
}
