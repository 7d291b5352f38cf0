import { Database } from '@moderato/database';
import { STEP } from '@moderato/events';
import { unavailable } from '@moderato/http';
import { Outbox } from '@moderato/messaging';
import { isPurged } from '@moderato/tombstones';
import { Injectable } from '@nestjs/common';
import type { Case } from './case';
import { blankCase, CaseFile, type CaseKey, type StoredCase } from './case-file';
import { saveCases } from './save-cases';

/** `@EventPattern` extras for what happens to a comment after its verdict, so that it delays no other's. */
export const FOLLOW_UP_LANE = { lane: 'follow-ups' } as const;

const MAX_ROUNDS = 50;

interface Manner {
  /** Tries without reading first, as suits a comment's first decision. */
  areLikelyNew?: boolean;
  /** Waits a moment for the events to spread, so that the person's next request sees them. */
  isForPerson?: boolean;
}

/** The one way in which a case changes. No lock is held between reading and writing. */
@Injectable()
export class Cases {
  constructor(
    private readonly database: Database,
    private readonly outbox: Outbox,
  ) {}

  /**
   * Has `work` do each task on its case, in order, and commits them together. For a case that someone else
   * changed meanwhile, `work` runs again on what they left. A purged case, or another site's, is blank and
   * stays so.
   */
  async change<Task extends CaseKey, Result>(
    tasks: Task[],
    work: (file: CaseFile, task: Task) => Result,
    { areLikelyNew = false, isForPerson = false }: Manner = {},
  ): Promise<Result[]> {
    const results: Result[] = [];
    let waiting = [...tasks.map((task) => ({ ...task, id: task.id.toLowerCase() })).entries()];
    for (let round = 0; waiting.length > 0; round++) {
      if (round === MAX_ROUNDS) throw unavailable('The comment');
      const keys = waiting.map(([, task]) => task);
      const found = areLikelyNew && round === 0 ? undefined : await this.read(keys);
      const files = new Map<string, CaseFile>();
      for (const [at, task] of waiting) {
        const stored = found?.has(task.id) ? found.get(task.id) : blankCase(task);
        const known = files.get(task.id) ?? (stored && new CaseFile(stored));
        const file = known?.stored.site === task.site ? known : new CaseFile(blankCase(task));
        if (file === known) files.set(task.id, file);
        results[at] = work(file, task);
        for (const event of file.events) event.traceparent ??= task.traceparent;
      }
      const changed = [...files.values()].filter(({ isChanged }) => isChanged);
      const saved = await this.save(changed, isForPerson);
      waiting = waiting.filter(([, { id }]) => files.get(id)?.isChanged && !saved.has(id));
    }
    return results;
  }

  /** For one person's request. */
  async changeOne(key: CaseKey, work: (file: CaseFile) => void): Promise<Case> {
    const change = (file: CaseFile) => {
      work(file);
      return file.toCase();
    };
    const [changed] = await this.change([key], change, { isForPerson: true });
    return changed as Case;
  }

  /** Has `undefined` for a purged comment, and no entry for one that was never heard of. */
  private async read(keys: CaseKey[]): Promise<Map<string, StoredCase | undefined>> {
    const rows = await this.database.query<StoredCase & { is_purged: boolean }>(
      `SELECT id, site, version, latest, decided_at, state, version IS NULL AS is_purged,
         (SELECT coalesce(jsonb_agg(to_jsonb(filed) - 'reason'), '[]') FROM reports AS filed WHERE comment_id = id) AS reports,
         ARRAY(SELECT revision FROM decisions WHERE comment_id = id AND sequence = ${STEP.decided}) AS decided_revisions
       FROM unnest($1::uuid[]) AS asked (id) LEFT JOIN cases USING (id)
       WHERE version IS NOT NULL OR ${isPurged('id')}`,
      [[...new Set(keys.map(({ id }) => id))]],
    );
    return new Map(rows.map(({ is_purged, ...stored }) => [stored.id, is_purged ? undefined : stored]));
  }

  private async save(files: CaseFile[], isForPerson: boolean): Promise<Set<string>> {
    if (files.length === 0) return new Set();
    const { changes, parameters } = saveCases(files);
    const events = files.flatMap((file) => file.events);
    if (!isForPerson) return this.outbox.commitBatch(changes, parameters, events);
    return this.outbox.transaction(async (transaction, emit) => {
      const applied = await transaction.query<{ id: string }>(`WITH ${changes} TABLE applied`, parameters);
      const ids = new Set(applied.map(({ id }) => id));
      for (const event of events) if (ids.has(event.subject)) emit(event);
      return ids;
    });
  }
}
