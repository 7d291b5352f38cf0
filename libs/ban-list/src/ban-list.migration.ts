import { sqlMigration } from '@moderato/database';

export const banListMigration = sqlMigration(
  'BanList',
  '2026-12-18T00:02Z',
  `CREATE TABLE known_bans (
     ban_id uuid PRIMARY KEY,
     site text NOT NULL,
     sequence integer NOT NULL,
     user_id text NOT NULL,
     reason text NOT NULL,
     since timestamptz NOT NULL,
     until timestamptz,
     lifted boolean NOT NULL
   );
   CREATE INDEX ON known_bans (site, user_id) WHERE NOT lifted`,
);
