import { sqlMigration } from '@moderato/database';

export const banListMigration = sqlMigration(
  'BanList',
  '2026-12-18T00:02Z',
  `CREATE TABLE known_bans (
     ban_id uuid PRIMARY KEY,
     site text NOT NULL,
     sequence integer NOT NULL,
     user_id text,
     email text,
     network cidr,
     reason text,
     shadow boolean NOT NULL,
     since timestamptz NOT NULL,
     until timestamptz,
     lifted boolean NOT NULL
   );
   CREATE INDEX ON known_bans (site, coalesce(until, 'infinity')) WHERE NOT lifted;
   CREATE INDEX ON known_bans (user_id) WHERE user_id IS NOT NULL;
   CREATE INDEX ON known_bans (email) WHERE email IS NOT NULL;
   CREATE INDEX ON known_bans USING spgist (network) WHERE network IS NOT NULL`,
);
