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
       reports json NOT NULL,
       evidence json NOT NULL,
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
       queued_at timestamptz NOT NULL DEFAULT now(),
       attempts integer NOT NULL DEFAULT 0,
       is_claimed boolean NOT NULL DEFAULT false,
       due_at timestamptz NOT NULL DEFAULT now()
     );
     CREATE INDEX ON slow_jobs (site, due_at)`,
  ),
  sqlMigration(
    'Learning',
    '2026-12-18T02:00Z',
    `CREATE TABLE labels (
       site text NOT NULL,
       id text NOT NULL,
       label text NOT NULL,
       example bytea NOT NULL,
       labelled_at timestamptz NOT NULL DEFAULT now(),
       PRIMARY KEY (site, id)
     );
     CREATE INDEX ON labels (site, label, labelled_at);
     CREATE INDEX ON labels (site, left(id, 36));
     CREATE TABLE site_models (
       site text PRIMARY KEY,
       wanted integer NOT NULL DEFAULT 1,
       version integer NOT NULL DEFAULT 0,
       base_version text,
       weights bytea,
       free_at timestamptz NOT NULL DEFAULT now()
     );
     -- Unlogged, to spare every comment a wait for the disk. A crash costs only the memory of recent campaigns.
     CREATE UNLOGGED TABLE sightings (
       key bigint NOT NULL,
       seen_at timestamptz NOT NULL,
       comment_id uuid NOT NULL,
       author text NOT NULL,
       target text NOT NULL,
       sketch bytea,
       expires_at timestamptz NOT NULL
     );
     CREATE INDEX ON sightings (key, seen_at);
     CREATE INDEX ON sightings USING brin (expires_at) WITH (autosummarize = on)`,
  ),
];
