import { sqlMigration } from '@moderato/database';

export const migrations = [
  sqlMigration(
    'Bans',
    '2026-12-18T01:00Z',
    `CREATE TABLE bans (
       id uuid PRIMARY KEY,
       site text NOT NULL,
       sequence integer NOT NULL,
       user_id text,
       email text,
       network cidr,
       reason text NOT NULL,
       shadow boolean NOT NULL,
       remove_comments boolean NOT NULL,
       comment_id uuid,
       strikes_needed integer,
       unfounded boolean NOT NULL,
       outlives_erasure boolean NOT NULL,
       until timestamptz,
       created_at timestamptz NOT NULL,
       created_by jsonb NOT NULL,
       lifted_by jsonb,
       CHECK (num_nonnulls(user_id, email, network) = 1)
     );
     CREATE INDEX ON bans (site, id);
     CREATE INDEX ON bans (site, until) WHERE lifted_by IS NULL;
     CREATE INDEX ON bans (user_id, site) WHERE user_id IS NOT NULL;
     CREATE INDEX ON bans (email) WHERE email IS NOT NULL;
     CREATE INDEX ON bans USING spgist (network) WHERE network IS NOT NULL;

     CREATE INDEX ON bans (comment_id) WHERE comment_id IS NOT NULL;
     CREATE INDEX ON bans (site, until) WHERE network IS NOT NULL OR outlives_erasure;
     CREATE TABLE contacts (
       site text NOT NULL,
       user_id text NOT NULL,
       email text NOT NULL,
       vouched_at timestamptz NOT NULL,
       comment_id uuid,
       PRIMARY KEY (site, user_id)
     );
     CREATE INDEX ON contacts (comment_id)`,
  ),
  sqlMigration(
    'Strikes',
    '2026-12-18T01:01Z',
    `CREATE TABLE steps (
       comment_id uuid NOT NULL,
       revision integer NOT NULL,
       sequence integer NOT NULL,
       site text NOT NULL,
       user_id text NOT NULL,
       kind text NOT NULL,
       status text NOT NULL,
       undoes integer,
       ban_id uuid,
       pardoned boolean NOT NULL,
       decided_at timestamptz NOT NULL,
       decided_by jsonb NOT NULL,
       PRIMARY KEY (comment_id, revision, sequence)
     );

     CREATE INDEX ON steps (site, user_id);
     CREATE TABLE strikes (
       comment_id uuid PRIMARY KEY,
       site text NOT NULL,
       user_id text NOT NULL,
       status text NOT NULL,
       struck_at timestamptz NOT NULL,
       struck_by jsonb NOT NULL,
       ban_id uuid
     );
     CREATE INDEX ON strikes (site, user_id, struck_at);
     CREATE INDEX ON strikes (ban_id) WHERE ban_id IS NOT NULL`,
  ),
  sqlMigration(
    'Appeals',
    '2026-12-18T01:02Z',
    `CREATE TABLE appeals (
       id uuid PRIMARY KEY,
       site text NOT NULL,
       sequence integer NOT NULL,
       user_id text NOT NULL,
       email text,
       ip text,
       comment_id uuid,
       revision integer,
       matter text NOT NULL,
       message text NOT NULL,
       status text NOT NULL,
       reason text,
       created_at timestamptz NOT NULL,
       resolved_at timestamptz,
       resolved_by jsonb
     );
     CREATE INDEX ON appeals (site, status, id);
     CREATE INDEX ON appeals (site, user_id);
     CREATE INDEX ON appeals (comment_id) WHERE comment_id IS NOT NULL;
     CREATE INDEX ON appeals (site, created_at) WHERE ip IS NOT NULL;
     CREATE UNIQUE INDEX ON appeals (site, matter) WHERE status = 'pending';
     CREATE UNIQUE INDEX ON appeals (site, user_id) WHERE status = 'pending' AND comment_id IS NULL`,
  ),
];
