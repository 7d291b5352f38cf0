import { sqlMigration } from '@moderato/database';

export const migrations = [
  sqlMigration(
    'Scorings',
    '2026-12-18T01:00Z',
    `CREATE TABLE scorings (
       comment_id uuid NOT NULL,
       revision integer NOT NULL,
       site text NOT NULL,
       policy_version integer NOT NULL,
       reports jsonb NOT NULL,
       evidence jsonb NOT NULL,
       worker text NOT NULL,
       scored_at timestamptz NOT NULL,
       PRIMARY KEY (comment_id, revision)
     )`,
  ),
];
