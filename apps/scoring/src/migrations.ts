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
       ruled_status text,
       ruled_sequence integer,
       reported_label text,
       PRIMARY KEY (comment_id, revision)
     );
     CREATE INDEX ON scorings (site, scored_at);
     CREATE TABLE slow_jobs (
       id text PRIMARY KEY,
       site text NOT NULL,
       comment_id uuid NOT NULL,
       task json NOT NULL,
       attempts integer NOT NULL DEFAULT 0,
       is_claimed boolean NOT NULL DEFAULT false,
       due_at timestamptz NOT NULL DEFAULT now()
     );
     CREATE INDEX ON slow_jobs (site, due_at)`,
  ),
];
