import { ERASURE_TYPE, INSTALLATION, withoutAddresses } from '@moderato/archive';
import type { ErasablePart, RecordedEvent } from '@moderato/archive';
import { Database, type Sql } from '@moderato/database';
import { newId } from '@moderato/events';
import { Injectable } from '@nestjs/common';
import { AuditKeys } from '../checkpoints/audit-keys';
import { append } from './append';
import { CHAIN, Chains } from './chains';

const BATCH_SIZE = 1000;
const STILL_HAS = { personal: 'personal IS NOT NULL', addresses: 'address_salt IS NOT NULL' };

/** An SQL condition on `events`. */
export interface Selection {
  where: string;
  parameters: unknown[];
}

/** The one way to take something out of the archive: any other is a finding for `verify`. */
@Injectable()
export class Eraser {
  constructor(
    private readonly database: Database,
    private readonly chains: Chains,
    private readonly keys: AuditKeys,
  ) {}

  /** Erases the part and its salt, notes that in the chain under `cause`, and returns in how many events. */
  async erase(part: ErasablePart, cause: string, { where, parameters }: Selection): Promise<number> {
    for (let count = 0; ;) {
      const batches = await this.database.query<{ chain: string; ids: string[] }>(
        `SELECT chain, array_agg(id::text) AS ids
         FROM (SELECT ${CHAIN} AS chain, id FROM events WHERE (${where}) AND ${STILL_HAS[part]} LIMIT ${BATCH_SIZE}) AS chosen
         GROUP BY chain`,
        parameters,
      );
      if (batches.length === 0) return count;
      for (const { chain, ids } of batches) {
        count += await this.database.transaction(async (transaction) => {
          const heads = await this.chains.lock(transaction, [chain]);
          const entries = await blank(transaction, part, ids);
          if (entries.length === 0) return 0;
          const { archive } = this.chains;
          const erasure = this.keys.current.sign({ kind: 'erasure', archive, chain, part, cause, entries });
          if (await append(transaction, heads, [erasureEvent(chain, { ...erasure })])) return entries.length;
          throw new Error('A chain has moved under its lock.');
        });
      }
    }
  }
}

/** Returns the numbers of the entries that had something to lose. */
async function blank(transaction: Sql, part: ErasablePart, ids: string[]): Promise<number[]> {
  const rows = await transaction.query<{ id: string; number: number; personal: unknown }>(
    `SELECT id, number::float8, ${part === 'addresses' ? 'personal' : 'NULL AS personal'} FROM events
     WHERE id = ANY ($1) AND ${STILL_HAS[part]} ORDER BY number`,
    [ids],
  );
  await transaction.query(
    `UPDATE events SET personal = rest.personal, address_salt = NULL,
       personal_salt = CASE WHEN rest.personal IS NOT NULL THEN personal_salt END
     FROM json_to_recordset($1) AS rest (id uuid, personal json) WHERE events.id = rest.id`,
    [JSON.stringify(rows.map(({ id, personal }) => ({ id, personal: withoutAddresses(personal) })))],
  );
  return rows.map(({ number }) => number);
}

function erasureEvent(chain: string, data: Record<string, unknown>): RecordedEvent {
  const envelope = { specversion: '1.0', source: '/moderato/audit', datacontenttype: 'application/json' };
  const site = chain === INSTALLATION ? {} : { site: chain };
  const time = new Date().toISOString();
  return { ...envelope, id: newId(), type: ERASURE_TYPE, time, ...site, subject: 'archive', data };
}
