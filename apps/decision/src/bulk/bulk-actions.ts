import { Database } from '@moderato/database';
import type { Actor } from '@moderato/events';
import { Problem } from '@moderato/http';
import { Injectable } from '@nestjs/common';
import type { CaseFile, CaseKey } from '../cases/case-file';
import { Cases } from '../cases/cases';
import { perform } from '../rulings/actions';
import { undoableRuling } from '../rulings/undo';
import type { BulkRequest, BulkView } from './bulk.dto';

@Injectable()
export class BulkActions {
  constructor(
    private readonly database: Database,
    private readonly cases: Cases,
  ) {}

  /** Each item succeeds or fails on its own. */
  async run(slugs: string[], { action, items, ...terms }: BulkRequest, by: Actor): Promise<BulkView> {
    const sites = await this.sitesOf(
      items.map(({ id }) => id),
      slugs,
    );
    const results = await this.cases.change(
      items.map((item) => ({ ...item, site: sites.get(item.id) ?? '' })),
      (file, item) => resultOf(file, () => perform(file, action, { ...terms, ...item }, by)),
      { isForPerson: true },
    );
    return { items: results.flatMap(({ items }) => items), undo: results.flatMap(({ undo }) => undo) };
  }

  private async sitesOf(ids: string[], slugs: string[]): Promise<Map<string, string>> {
    const query = 'SELECT id, site FROM cases WHERE id = ANY ($1) AND site = ANY ($2)';
    const keys = await this.database.query<CaseKey>(query, [ids, slugs]);
    return new Map(keys.map(({ id, site }) => [id, site]));
  }
}

function resultOf(file: CaseFile, act: () => void): BulkView {
  const {
    stored: { id },
    latest: before,
    events: { length: told },
  } = file;
  try {
    act();
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    return { items: [{ id, outcome: 'failed', code: error.code, detail: error.message }], undo: [] };
  }
  const { revision, sequence, status } = file.current;
  const outcome = file.events.length > told ? 'changed' : 'unchanged';
  const isNewRuling = file.current !== before && undoableRuling(file.current, file.state) !== undefined;
  return {
    items: [{ id, outcome, status, revision, sequence }],
    undo: isNewRuling ? [{ id, revision, sequence }] : [],
  };
}
