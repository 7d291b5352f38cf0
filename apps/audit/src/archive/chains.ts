import { emptyHead, type Head } from '@moderato/archive';
import { Database, type Sql } from '@moderato/database';
import { Injectable, type OnModuleInit } from '@nestjs/common';

/** A row's chain, as the indexes have it. It is no column, so that no row can show on a site and hide from it. */
export const CHAIN = `coalesce(site, '*')`;

/** How many erasable parts a row still has: 2 with addresses, and 1 without. The index by time is sorted by it first. */
export const PARTS_LEFT = 'num_nonnulls(personal, address_salt)';

export type Heads = Map<string, Head>;

/** Where each chain ends. Whoever adds to one holds the lock on its row, which is why none can fork. */
@Injectable()
export class Chains implements OnModuleInit {
  /** Made with the schema. */
  archive!: string;

  constructor(private readonly database: Database) {}

  async onModuleInit(): Promise<void> {
    const [row] = await this.database.query<{ id: string }>('SELECT id FROM archive');
    if (!row) throw new Error('The table audit.archive has lost its row.');
    this.archive = row.id;
  }

  async headOf(chain: string): Promise<Head> {
    const query = 'SELECT length::float8, hash FROM chains WHERE chain = $1';
    return (await this.database.query<Head>(query, [chain]))[0] ?? emptyHead(this.archive, chain);
  }

  /** In the order of their names, so that two workers cannot wait for each other. */
  async lock(transaction: Sql, chains: string[]): Promise<Heads> {
    const rows = await transaction.query<Head & { chain: string }>(
      `INSERT INTO chains SELECT chain, 0, hash FROM unnest($1::text[], $2::text[]) AS given (chain, hash)
       ORDER BY chain
       ON CONFLICT (chain) DO UPDATE SET length = chains.length
       RETURNING chain, length::float8, hash`,
      [chains, chains.map((chain) => emptyHead(this.archive, chain).hash)],
    );
    return new Map(rows.map(({ chain, ...head }) => [chain, head]));
  }
}
