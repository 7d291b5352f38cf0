import { sqlMigration } from '@moderato/database';

export const privacyMigration = sqlMigration(
  'Privacy',
  '2026-12-19T03:00Z',
  `CREATE TABLE erasure_records (
     id uuid PRIMARY KEY,
     site text NOT NULL,
     requested_by jsonb NOT NULL,
     reference text,
     requested_at timestamptz NOT NULL,
     status text NOT NULL DEFAULT 'pending',
     services jsonb,
     closed_at timestamptz
   );
   CREATE INDEX ON erasure_records (site, requested_at);
   CREATE INDEX ON erasure_records (id) WHERE status = 'pending';
   CREATE TABLE erasure_answers (
     erasure_id uuid,
     service text,
     sequence integer NOT NULL,
     digest text NOT NULL,
     erased jsonb NOT NULL,
     kept jsonb NOT NULL,
     PRIMARY KEY (erasure_id, service)
   );
   CREATE INDEX ON events ((event #>> '{data,report_id}')) WHERE type = 'comment.reported'`,
);
