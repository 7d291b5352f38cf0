import { sqlMigration } from '@moderato/database';

export const migrations = [
  sqlMigration(
    'Sites',
    '2026-12-18T01:00Z',
    `CREATE TABLE sites (
       slug text PRIMARY KEY,
       name text NOT NULL,
       url text,
       sequence integer NOT NULL,
       policy_version integer NOT NULL,
       created_at timestamptz NOT NULL
     );
     CREATE TABLE policy_versions (
       site text NOT NULL REFERENCES sites,
       version integer NOT NULL,
       document json NOT NULL,
       effective json NOT NULL,
       author jsonb NOT NULL,
       created_at timestamptz NOT NULL,
       PRIMARY KEY (site, version)
     );
     CREATE TABLE keys (
       id uuid PRIMARY KEY,
       site text NOT NULL REFERENCES sites,
       kind text NOT NULL,
       name text,
       hash text NOT NULL UNIQUE,
       hint text NOT NULL,
       sealed_secret text,
       created_at timestamptz NOT NULL,
       expires_at timestamptz,
       revoked_at timestamptz
     );
     CREATE INDEX ON keys (site);
     CREATE TABLE operator (
       only_row boolean PRIMARY KEY DEFAULT true CHECK (only_row),
       sequence integer NOT NULL,
       token_hash text NOT NULL
     )`,
  ),
  sqlMigration(
    'Staff',
    '2026-12-19T01:00Z',
    `CREATE TABLE accounts (
       id uuid PRIMARY KEY,
       email text UNIQUE,
       name text NOT NULL,
       password_hash text,
       is_operator boolean NOT NULL,
       mail text NOT NULL DEFAULT 'each',
       networks text[] NOT NULL DEFAULT '{}',
       signed_in_at timestamptz,
       sequence integer NOT NULL DEFAULT 0,
       created_at timestamptz NOT NULL DEFAULT now()
     );
     CREATE TABLE roles (
       site text NOT NULL REFERENCES sites,
       account_id uuid NOT NULL REFERENCES accounts,
       role text NOT NULL,
       joined_at timestamptz NOT NULL DEFAULT now(),
       PRIMARY KEY (site, account_id)
     );
     CREATE INDEX ON roles (account_id);
     CREATE TABLE sessions (
       id uuid PRIMARY KEY,
       account_id uuid NOT NULL REFERENCES accounts,
       hash text NOT NULL,
       by_link boolean NOT NULL,
       ip text,
       user_agent text,
       created_at timestamptz NOT NULL DEFAULT now(),
       expires_at timestamptz NOT NULL
     );
     CREATE INDEX ON sessions (account_id);
     CREATE TABLE sign_in_links (
       hash text PRIMARY KEY,
       account_id uuid NOT NULL REFERENCES accounts ON DELETE CASCADE,
       expires_at timestamptz NOT NULL
     );
     CREATE INDEX ON sign_in_links (account_id);
     CREATE TABLE invitations (
       id uuid PRIMARY KEY,
       site text NOT NULL REFERENCES sites,
       email text NOT NULL,
       role text NOT NULL,
       hash text NOT NULL UNIQUE,
       invited_by jsonb NOT NULL,
       sender_id uuid,
       created_at timestamptz NOT NULL,
       expires_at timestamptz NOT NULL,
       UNIQUE (site, email)
     )`,
  ),
];
