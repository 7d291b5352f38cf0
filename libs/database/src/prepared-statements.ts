import pg from 'pg';

const CONNECTIONS = 4;

/** A plan outlives the small table that it was made for, so it may only go by key. */
export const BY_KEY = {
  plan_cache_mode: 'force_generic_plan',
  enable_seqscan: 'off',
  enable_hashjoin: 'off',
  enable_mergejoin: 'off',
};

/** For the statements on every comment's way: each is planned once, on connections that open when first needed. */
export class PreparedStatements {
  private readonly pool: pg.Pool;
  private readonly names = new Map<string, string>();

  constructor(config: pg.PoolConfig, onError: (error: unknown) => void) {
    this.pool = new pg.Pool({ ...config, max: CONNECTIONS }).on('error', onError);
  }

  async query<Row = never>(text: string, values: unknown[] = []): Promise<Row[]> {
    const name = this.names.get(text) ?? String(this.names.size);
    this.names.set(text, name);
    return (await this.pool.query({ name, text, values })).rows as Row[];
  }

  close(): Promise<void> {
    return this.pool.end();
  }
}
