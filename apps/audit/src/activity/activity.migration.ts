import { sqlMigration } from '@moderato/database';

/** Its rows are written with their event, so that they are never behind. */
export const activityMigration = sqlMigration(
  'Activity',
  '2026-12-19T02:00Z',
  `CREATE TABLE activity (
     event_id uuid NOT NULL,
     at timestamptz NOT NULL,
     revision bigint NOT NULL,
     sequence bigint NOT NULL,
     site text COLLATE "C" NOT NULL,
     about text COLLATE "C" NOT NULL,
     type text NOT NULL,
     kind text NOT NULL,
     outcome text,
     traits text[] NOT NULL,
     amount integer NOT NULL,
     undoes bigint,
     filed_at timestamptz,
     user_id text COLLATE "C",
     actor text COLLATE "C",
     PRIMARY KEY (about, event_id, site)
   );
   CREATE INDEX ON activity (site, at);
   CREATE INDEX ON activity (site, user_id) WHERE user_id IS NOT NULL;
   CREATE INDEX ON activity (site, actor, at) WHERE actor IS NOT NULL;
   CREATE INDEX ON activity (site, type, at) WHERE type NOT LIKE 'comment.%'`,
);
