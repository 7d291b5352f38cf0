import { sqlMigration } from '@moderato/database';

export const migrations = [
  sqlMigration(
    'Comments',
    '2026-12-18T01:00Z',
    `CREATE TABLE comments (
       id uuid PRIMARY KEY,
       site text NOT NULL,
       target_type text NOT NULL,
       target_id text NOT NULL,
       parent_id uuid,
       content text NOT NULL,
       author_id text,
       author_role text,
       author jsonb NOT NULL,
       status text NOT NULL,
       revision integer NOT NULL,
       sequence integer NOT NULL,
       spam_score double precision,
       spam_rules jsonb NOT NULL,
       reasons jsonb NOT NULL,
       refusal jsonb,
       idempotency_key text,
       request_hash text,
       created_at timestamptz NOT NULL,
       updated_at timestamptz NOT NULL
     );
     CREATE INDEX ON comments (site, target_type, target_id, created_at, id) WHERE status = 'visible';
     CREATE UNIQUE INDEX ON comments (site, idempotency_key) WHERE idempotency_key IS NOT NULL`,
  ),
  sqlMigration(
    'Targets',
    '2026-12-18T01:01Z',
    `CREATE TABLE targets (
       site text,
       target_type text,
       target_id text,
       description jsonb NOT NULL,
       created_at timestamptz NOT NULL DEFAULT now(),
       updated_at timestamptz NOT NULL DEFAULT now(),
       PRIMARY KEY (site, target_type, target_id)
     )`,
  ),
];
