import { sqlMigration } from '@moderato/database';

export const migrations = [
  sqlMigration(
    'Bans',
    '2026-12-18T01:00Z',
    `CREATE TABLE bans (
       id uuid PRIMARY KEY,
       site text NOT NULL,
       sequence integer NOT NULL,
       user_id text NOT NULL,
       reason text NOT NULL,
       until timestamptz,
       created_at timestamptz NOT NULL,
       created_by jsonb NOT NULL,
       lifted_by jsonb
     );
     CREATE INDEX ON bans (site, id);
     CREATE INDEX ON bans (site, user_id)`,
  ),
];
