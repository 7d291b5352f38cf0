import { Batcher } from '@moderato/concurrency';
import { Database } from '@moderato/database';
import { Background } from '@moderato/service';
import { Injectable } from '@nestjs/common';
import { lastUseOf, type Nonce } from './nonce';

const PRUNE_EVERY_MS = 5 * 60_000;

interface Spending {
  id: string;
  spender: string;
  last_use: Date;
}

/** Makes a nonce good for one request, whichever instance takes it. */
@Injectable()
export class SpentNonces {
  private readonly spendings = new Batcher((batch: Spending[]) => this.spendAll(batch));
  private readonly lookups = new Batcher((ids: string[]) => this.findAll(ids));

  constructor(
    private readonly database: Database,
    background: Background,
  ) {
    background.add({
      step: async () => {
        // With a margin, for an instance whose clock is behind.
        await this.database.query(`DELETE FROM spent_nonces WHERE last_use < now() - interval '10 minutes'`);
        return false;
      },
      restMs: PRUNE_EVERY_MS,
      warning: 'Cannot prune the spent nonces; trying again',
    });
  }

  /** False if another has spent it. The same `spender` may come again, as a retried request does. */
  spend(nonce: Nonce, spender: string): Promise<boolean> {
    return this.spendings.add({ id: nonce.id, spender, last_use: new Date(lastUseOf(nonce)) });
  }

  has({ id }: Nonce): Promise<boolean> {
    return this.lookups.add(id);
  }

  private async spendAll(batch: Spending[]): Promise<(spending: Spending) => boolean> {
    // The update changes nothing. It makes the statement return a row that another has just committed.
    const spent = await this.database.query<Spending>(
      `INSERT INTO spent_nonces
       SELECT DISTINCT ON (id) * FROM json_populate_recordset(NULL::spent_nonces, $1) ORDER BY id
       ON CONFLICT (id) DO UPDATE SET spender = spent_nonces.spender
       RETURNING id, spender`,
      [JSON.stringify(batch)],
    );
    const spenders = new Map(spent.map(({ id, spender }) => [id, spender]));
    return ({ id, spender }) => spenders.get(id) === spender;
  }

  private async findAll(ids: string[]): Promise<(id: string) => boolean> {
    const query = 'SELECT id FROM spent_nonces WHERE id = ANY ($1)';
    const spent = new Set((await this.database.query<{ id: string }>(query, [ids])).map(({ id }) => id));
    return (id) => spent.has(id);
  }
}
