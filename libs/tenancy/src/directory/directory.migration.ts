import { sqlMigration } from '@moderato/database';

export const directoryMigration = sqlMigration(
  'SiteDirectory',
  '2026-12-18T00:01Z',
  `CREATE TABLE known_sites (
     slug text PRIMARY KEY,
     sequence integer NOT NULL,
     name text NOT NULL,
     url text,
     policy_version integer NOT NULL
   );
   CREATE TABLE known_policies (
     site text NOT NULL,
     version integer NOT NULL,
     policy jsonb NOT NULL,
     PRIMARY KEY (site, version)
   );
   CREATE TABLE known_keys (
     hash text PRIMARY KEY,
     id uuid NOT NULL,
     site text NOT NULL,
     kind text NOT NULL,
     expires_at timestamptz,
     sealed_secret text
   );
   CREATE INDEX ON known_keys (site);
   CREATE TABLE known_operator (
     only_row boolean PRIMARY KEY DEFAULT true CHECK (only_row),
     sequence integer NOT NULL,
     token_hash text NOT NULL
   );
   CREATE TABLE known_staff (
     id uuid PRIMARY KEY,
     sequence integer NOT NULL,
     name text NOT NULL,
     email text,
     is_operator boolean NOT NULL,
     roles jsonb NOT NULL,
     mail text NOT NULL
   );
   CREATE INDEX ON known_staff USING gin (roles jsonb_path_ops);
   CREATE TABLE known_sessions (
     hash text PRIMARY KEY,
     id uuid NOT NULL,
     staff_id uuid NOT NULL,
     expires_at timestamptz NOT NULL
   );
   CREATE INDEX ON known_sessions (staff_id)`,
);
