import { sqlMigration } from '@moderato/database';

export const migrations = [
  sqlMigration(
    'Deliveries',
    '2026-12-18T01:00Z',
    `CREATE TABLE deliveries (
       id uuid PRIMARY KEY,
       site text NOT NULL,
       kind text NOT NULL,
       occasion text,
       recipient text NOT NULL,
       list text,
       comment_id uuid,
       while_status text[],
       while_revision integer,
       letter json,
       state text NOT NULL,
       mail_id uuid,
       attempts integer NOT NULL DEFAULT 0,
       is_claimed boolean NOT NULL DEFAULT false,
       due_at timestamptz,
       last_error text,
       created_at timestamptz NOT NULL DEFAULT clock_timestamp(),
       finished_at timestamptz,
       UNIQUE (occasion, recipient)
     );
     CREATE INDEX ON deliveries (site, due_at) WHERE due_at IS NOT NULL;
     CREATE INDEX ON deliveries (comment_id, recipient);
     CREATE INDEX ON deliveries (recipient, site, list, created_at) WHERE list IS NOT NULL;
     CREATE INDEX ON deliveries (recipient, site, list) WHERE mail_id IS NULL AND finished_at IS NULL;
     CREATE INDEX ON deliveries (mail_id) WHERE finished_at IS NULL;
     CREATE INDEX ON deliveries (finished_at) WHERE finished_at IS NOT NULL;
     CREATE UNIQUE INDEX ON deliveries (recipient, site, list) WHERE kind = 'digest' AND attempts = 0;
     CREATE TABLE standings (
       id uuid PRIMARY KEY,
       revision integer NOT NULL,
       sequence integer NOT NULL,
       was_published boolean NOT NULL,
       was_flagged boolean NOT NULL,
       was_reported boolean NOT NULL,
       is_shadowed boolean NOT NULL,
       status text NOT NULL,
       site text NOT NULL
     );
     CREATE TABLE quotes (
       id uuid PRIMARY KEY,
       quote jsonb NOT NULL,
       stored_at timestamptz NOT NULL DEFAULT now()
     )`,
  ),
  sqlMigration(
    'Subscriptions',
    '2026-12-19T01:00Z',
    `CREATE TABLE subscriptions (
       id uuid PRIMARY KEY,
       site text NOT NULL,
       target_type text NOT NULL,
       target_id text NOT NULL,
       comment_id uuid,
       email text NOT NULL,
       mailbox text NOT NULL,
       user_id text,
       token text NOT NULL UNIQUE,
       created_at timestamptz NOT NULL DEFAULT now(),
       confirmed_at timestamptz,
       UNIQUE NULLS NOT DISTINCT (site, target_type, target_id, comment_id, email)
     );
     CREATE INDEX ON subscriptions (site, mailbox) WHERE confirmed_at IS NULL;
     CREATE INDEX ON subscriptions (comment_id) WHERE comment_id IS NOT NULL;
     CREATE INDEX ON subscriptions (site, email);
     CREATE INDEX ON subscriptions (site, user_id) WHERE user_id IS NOT NULL;
     CREATE TABLE announcements (
       id uuid PRIMARY KEY,
       site text NOT NULL,
       target_type text NOT NULL,
       target_id text NOT NULL,
       parent_id uuid,
       author_id text,
       author_email text,
       published_at timestamptz NOT NULL,
       attempts integer NOT NULL DEFAULT 0,
       is_claimed boolean NOT NULL DEFAULT false,
       due_at timestamptz NOT NULL DEFAULT clock_timestamp()
     );
     CREATE INDEX ON announcements (site, due_at)`,
  ),
  sqlMigration(
    'Webhooks',
    '2026-12-19T01:01Z',
    `CREATE TABLE webhooks (
       id uuid PRIMARY KEY,
       site text NOT NULL,
       kind text NOT NULL,
       name text,
       events text[] NOT NULL,
       sealed_url text NOT NULL,
       shown_url text NOT NULL,
       sealed_secret text,
       sealed_old_secret text,
       old_secret_until timestamptz,
       disabled_by text,
       paused_until timestamptz,
       created_at timestamptz NOT NULL
     );
     CREATE INDEX ON webhooks (site);
     CREATE TABLE webhook_deliveries (
       id uuid PRIMARY KEY,
       webhook_id uuid NOT NULL REFERENCES webhooks ON DELETE CASCADE,
       site text NOT NULL,
       occasion text,
       type text NOT NULL,
       comment_id uuid,
       matter_id uuid,
       body text NOT NULL,
       state text NOT NULL DEFAULT 'pending',
       log jsonb NOT NULL DEFAULT '[]',
       attempts integer NOT NULL DEFAULT 0,
       is_claimed boolean NOT NULL DEFAULT false,
       due_at timestamptz,
       created_at timestamptz NOT NULL DEFAULT now(),
       UNIQUE (occasion, webhook_id)
     );
     CREATE INDEX ON webhook_deliveries (webhook_id, due_at) WHERE due_at IS NOT NULL;
     CREATE INDEX ON webhook_deliveries (webhook_id, id) INCLUDE (state);
     CREATE INDEX ON webhook_deliveries (comment_id);
     CREATE INDEX ON webhook_deliveries (matter_id) WHERE matter_id IS NOT NULL;
     CREATE INDEX ON webhook_deliveries (created_at)`,
  ),
];
