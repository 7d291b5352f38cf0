import { sqlMigration } from '@moderato/database';

export const migrations = [
  sqlMigration(
    'Cases',
    '2026-12-18T01:00Z',
    `CREATE TABLE cases (
       id uuid PRIMARY KEY,
       site text NOT NULL,
       revision integer NOT NULL,
       sequence integer NOT NULL,
       status text NOT NULL,
       target_type text NOT NULL,
       target_id text NOT NULL,
       author_id text,
       submitted_at timestamptz NOT NULL,
       decided_at timestamptz NOT NULL,
       latest jsonb NOT NULL
     );
     CREATE INDEX ON cases (site, submitted_at, id);
     CREATE INDEX ON cases (site, status, submitted_at, id);
     CREATE INDEX ON cases (site, target_id);
     CREATE INDEX ON cases (site, author_id, status, submitted_at) WHERE author_id IS NOT NULL;
     CREATE TABLE author_rulings (
       site text NOT NULL,
       author_id text NOT NULL,
       spam integer NOT NULL,
       taken_down integer NOT NULL,
       PRIMARY KEY (site, author_id)
     );
     CREATE TABLE decisions (
       comment_id uuid NOT NULL,
       revision integer NOT NULL,
       sequence integer NOT NULL,
       status text NOT NULL,
       decided_by jsonb NOT NULL,
       reasons jsonb NOT NULL,
       decided_at timestamptz NOT NULL,
       PRIMARY KEY (comment_id, revision, sequence)
     )`,
  ),
];
