import type { EntityManager } from 'typeorm';

export type Statements = Pick<Sql, 'query'>;

/** Runs statements, inside a transaction or each on its own. Batches use SQL; single rows use `entities`. */
export class Sql {
  constructor(readonly entities: EntityManager) {}

  async query<Row = never>(statement: string, parameters: unknown[] = []): Promise<Row[]> {
    const borrowed = this.entities.queryRunner;
    const runner = borrowed ?? this.entities.dataSource.createQueryRunner();
    try {
      const result = await runner.query(statement, parameters, true);
      return result.records as Row[];
    } finally {
      if (!borrowed) await runner.release();
    }
  }
}
