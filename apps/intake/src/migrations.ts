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
       content_html text NOT NULL,
       masked jsonb,
       author_id text,
       author_role text,
       author jsonb NOT NULL,
       name_fingerprint uuid,
       id_fingerprint uuid,
       must_be_unique boolean NOT NULL,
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
     CREATE INDEX ON comments (name_fingerprint) WHERE name_fingerprint IS NOT NULL;
     CREATE INDEX ON comments (id_fingerprint) WHERE id_fingerprint IS NOT NULL;
     CREATE UNIQUE INDEX ON comments (name_fingerprint) WHERE must_be_unique;
     CREATE UNIQUE INDEX ON comments (id_fingerprint) WHERE must_be_unique;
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
  sqlMigration(
    'Nonces',
    '2026-12-18T01:02Z',
    // Two random UUIDs are 244 bits from Postgres's strong generator, which needs no extension.
    `CREATE TABLE nonce_key AS SELECT gen_random_uuid()::text || gen_random_uuid()::text AS key;
     CREATE TABLE spent_nonces (id uuid PRIMARY KEY, spender text NOT NULL, last_use timestamptz NOT NULL);
     CREATE INDEX ON spent_nonces (last_use)`,
  ),
];
