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
];
