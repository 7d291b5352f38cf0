import { sqlMigration, UNCOMPRESSED } from '@moderato/database';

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
       thread_id uuid NOT NULL,
       attached_to uuid,
       content text NOT NULL,
       content_html text NOT NULL,
       masked jsonb,
       author_id text,
       author_role text,
       author jsonb NOT NULL,
       profile jsonb,
       author_shadow_banned boolean NOT NULL,
       name_fingerprint uuid,
       id_fingerprint uuid,
       email_fingerprint uuid,
       must_be_unique boolean NOT NULL,
       status text NOT NULL,
       revision integer NOT NULL,
       sequence integer NOT NULL,
       spam_score double precision,
       spam_rules jsonb NOT NULL,
       reasons jsonb NOT NULL,
       refusal jsonb,
       reactions jsonb NOT NULL,
       rank integer NOT NULL,
       idempotency_key text,
       newcomer_key text,
       request_hash text,
       created_at timestamptz NOT NULL,
       edited_at timestamptz,
       updated_at timestamptz NOT NULL
     ) ${UNCOMPRESSED};
     CREATE INDEX ON comments (site) WHERE status = 'pending';
     CREATE INDEX ON comments (site, target_type, target_id, created_at, id) WHERE status = 'visible';
     CREATE INDEX ON comments (site, target_type, target_id, thread_id, created_at, id) INCLUDE (rank)
       WHERE status = 'visible';
     CREATE INDEX ON comments (site, author_id, status, target_type, target_id) WHERE author_id IS NOT NULL;
     CREATE INDEX ON comments (attached_to) WHERE attached_to IS NOT NULL AND status <> 'deleted';
     CREATE INDEX ON comments (name_fingerprint) WHERE name_fingerprint IS NOT NULL;
     CREATE INDEX ON comments (id_fingerprint) WHERE id_fingerprint IS NOT NULL;
     CREATE INDEX ON comments (email_fingerprint) WHERE email_fingerprint IS NOT NULL;
     CREATE INDEX ON comments (site, created_at) WHERE coalesce(author ->> 'ip', author ->> 'user_agent') IS NOT NULL;
     CREATE UNIQUE INDEX ON comments (name_fingerprint) WHERE must_be_unique;
     CREATE UNIQUE INDEX ON comments (id_fingerprint) WHERE must_be_unique;
     CREATE UNIQUE INDEX ON comments (site, idempotency_key) WHERE idempotency_key IS NOT NULL;
     CREATE UNIQUE INDEX ON comments (site, newcomer_key) WHERE newcomer_key IS NOT NULL;
     CREATE TABLE revisions (
       comment_id uuid REFERENCES comments ON DELETE CASCADE,
       revision integer,
       content text NOT NULL,
       status text NOT NULL,
       created_at timestamptz NOT NULL,
       replaced_at timestamptz NOT NULL,
       replaced_by jsonb NOT NULL,
       PRIMARY KEY (comment_id, revision)
     );
     CREATE TABLE cascades (
       comment_id uuid PRIMARY KEY,
       site text NOT NULL,
       origin_id uuid NOT NULL,
       actor jsonb NOT NULL,
       traceparent text
     );
     CREATE INDEX ON cascades (origin_id)`,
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
  sqlMigration(
    'Community',
    '2026-12-18T01:03Z',
    `CREATE TABLE reactions (
       comment_id uuid REFERENCES comments ON DELETE CASCADE,
       user_id text,
       type text NOT NULL,
       is_counted boolean NOT NULL,
       reacted_at timestamptz NOT NULL,
       PRIMARY KEY (comment_id, user_id)
     );
     CREATE INDEX ON reactions (user_id, comment_id);
     CREATE TABLE reports (
       comment_id uuid REFERENCES comments ON DELETE CASCADE,
       reporter_id text,
       trusted_network text,
       reported_at timestamptz NOT NULL DEFAULT now(),
       PRIMARY KEY (comment_id, reporter_id)
     );
     CREATE INDEX ON reports (reporter_id, comment_id);
     CREATE INDEX ON reports (reported_at) WHERE trusted_network IS NOT NULL;
     CREATE TABLE members (
       site text,
       user_id text,
       points integer NOT NULL DEFAULT 0,
       comments integer NOT NULL DEFAULT 0,
       reactions integer NOT NULL DEFAULT 0,
       earned jsonb,
       PRIMARY KEY (site, user_id)
     );
     CREATE TABLE awards (
       comment_id uuid,
       user_id text,
       kind text,
       site text NOT NULL,
       points integer,
       stands boolean NOT NULL,
       revision integer NOT NULL,
       sequence integer NOT NULL,
       PRIMARY KEY (comment_id, user_id, kind)
     );
     CREATE INDEX ON awards (site, user_id)`,
  ),
  sqlMigration(
    'Imports',
    '2026-12-20T01:00Z',
    // An origin outlives its comment. `teaches` is null until the first verdict.
    `CREATE TABLE origins (
       site text,
       origin_id uuid,
       comment_id uuid NOT NULL UNIQUE,
       text_check integer,
       PRIMARY KEY (site, origin_id)
     );
     ALTER TABLE comments ADD teaches boolean`,
  ),
];
