import type { MigrationInterface, QueryRunner } from 'typeorm';

export type Migration = new () => MigrationInterface;

/** For a table with many rows just over the 2 kB at which Postgres would stop to compress them. */
export const UNCOMPRESSED = 'WITH (toast_tuple_target = 8160)';

/**
 * A TypeORM migration that runs plain SQL. Migrations run in the order of `writtenAt`, only forwards, and
 * a released one is never edited.
 */
export function sqlMigration(title: string, writtenAt: string, sql: string): Migration {
  return class implements MigrationInterface {
    readonly name = `${title}${Date.parse(writtenAt)}`;

    async up(runner: QueryRunner): Promise<void> {
      await runner.query(sql);
    }

    down(): Promise<void> {
      return Promise.reject(new Error('Migrations only go forwards. Restore a backup to go back.'));
    }
  };
}
