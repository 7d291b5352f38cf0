import { pause } from '@moderato/concurrency';
import type { Database, Sql } from '@moderato/database';
import type { ErasureWork, IdKind } from '@moderato/events';
import { Outage } from '@moderato/messaging';
import type { Person } from '../people/person';
import { BATCH_SIZE, queryIn, type Rows, type Scope } from '../people/scope';
import type { ErasureStore, Order } from './erasure-store';

const WAIT_LIMIT_MS = 10_000;
const LOOK_EVERY_MS = 100;

/** One erasure, as a service works on it: a bounded batch at a time, and ready to stop between two. */
export class Erasure implements Scope {
  readonly id: string;
  readonly site: string;
  readonly to: string;

  constructor(
    { id, site, requested_at }: Order,
    readonly person: Person,
    private readonly parts: { database: Database; store: ErasureStore; stopping: AbortSignal },
  ) {
    [this.id, this.site, this.to] = [id, site, requested_at.toISOString()];
  }

  query<Row = never>(statement: string, ids?: string[], sql: Sql = this.parts.database): Promise<Row[]> {
    this.parts.stopping.throwIfAborted();
    return queryIn<Row>(sql, this, statement, ids);
  }

  /** The ids of this kind that any service has listed. */
  async *pages(kind: IdKind): AsyncGenerator<string[]> {
    for (let after: string | undefined = ''; after !== undefined;) {
      this.parts.stopping.throwIfAborted();
      const rows: { id: string }[] = await this.parts.database.query(
        `SELECT id FROM erased_ids WHERE (erasure_id, kind) = ($1, $2) AND id > $3 ORDER BY id LIMIT ${BATCH_SIZE}`,
        [this.id, kind, after],
      );
      if (rows.length > 0) yield rows.map(({ id }) => id);
      after = rows[BATCH_SIZE - 1]?.id;
    }
  }

  /** All of them, as a subquery: for a table that has no index on them, and is better read once. */
  listed(kind: IdKind): string {
    return `(SELECT id FROM erased_ids WHERE erasure_id = '${this.id}' AND kind = '${kind}')`;
  }

  /** For the record of completion. */
  async count(name: string, count: number): Promise<void> {
    if (count > 0) await this.parts.store.count(this.id, name, count);
  }

  /** Counts what `work` does: with each page of ids or, for the person's own rows, until a batch is not full. */
  async inBatches(name: string, of: Rows['of'], work: (ids: string[]) => Promise<number>): Promise<void> {
    if (of !== 'person') {
      for await (const ids of this.pages(of)) await this.count(name, await work(ids));
      return;
    }
    for (let count = BATCH_SIZE; count >= BATCH_SIZE;) await this.count(name, (count = await work([])));
  }

  /** The statement returns a row for each one that it has changed. */
  change(name: string, of: Rows['of'], statement: string): Promise<void> {
    return this.inBatches(name, of, async (ids) => (await this.query(statement, ids)).length);
  }

  delete({ name, of, from, where }: Rows & { name: string }): Promise<void> {
    const batch = `ctid = ANY (ARRAY(SELECT ctid FROM ${from} WHERE ${where} LIMIT ${BATCH_SIZE} FOR UPDATE))`;
    return this.change(name, of, `DELETE FROM ${from} WHERE ${of === 'person' ? batch : where} RETURNING 1`);
  }

  /** Counts rows that have to stay. */
  async kept(...all: (Rows & { name: string })[]): Promise<ErasureWork['kept']> {
    const kept: ErasureWork['kept'] = {};
    for (const { name, of, from, where } of all) {
      for await (const ids of of === 'person' ? [[]] : this.pages(of)) {
        const { length } = await this.query(`SELECT FROM ${from} WHERE ${where}`, ids);
        if (length > 0) kept[name] = (kept[name] ?? 0) + length;
      }
    }
    return kept;
  }

  /** If it takes long, other erasures get their turn, and this one starts again. */
  async until(what: string, isSo: () => Promise<boolean>): Promise<void> {
    const deadline = Date.now() + WAIT_LIMIT_MS;
    while (!(await isSo())) {
      if (Date.now() > deadline) throw new Outage(`Still waiting until ${what}.`);
      await pause(LOOK_EVERY_MS, this.parts.stopping);
    }
  }
}
