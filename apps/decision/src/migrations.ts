import { sqlMigration, UNCOMPRESSED } from '@moderato/database';

export const migrations = [
  sqlMigration(
    'Cases',
    '2026-12-18T01:00Z',
    // A report or a deletion that overtakes its comment makes a pending case, with no decision in it.
    `CREATE TABLE cases (
       id uuid PRIMARY KEY,
       site text NOT NULL,
       version integer NOT NULL,
       status text NOT NULL,
       reports integer NOT NULL,
       target_type text,
       target_id text,
       parent_id uuid,
       author_id text,
       email text,
       ip inet,
       submitted_at timestamptz,
       decided_at timestamptz,
       search_text text,
       state jsonb NOT NULL,
       latest json,
       CHECK ((status = 'pending') = (latest IS NULL))
     ) ${UNCOMPRESSED};
     CREATE INDEX ON cases (site, status, target_type, reports, submitted_at, id);
     CREATE INDEX ON cases (site, submitted_at, id);
     CREATE INDEX ON cases (site, target_id, submitted_at, id);
     CREATE INDEX ON cases (site, decided_at) WHERE status = 'held';
     CREATE INDEX ON cases (parent_id, submitted_at, id) WHERE parent_id IS NOT NULL;
     CREATE INDEX ON cases (author_id, site, status, submitted_at, id) WHERE author_id IS NOT NULL;
     CREATE INDEX ON cases (email) WHERE email IS NOT NULL AND status IN ('visible', 'held');
     CREATE INDEX ON cases (ip) WHERE ip IS NOT NULL AND status IN ('visible', 'held');
     CREATE INDEX ON cases (site, submitted_at) WHERE ip IS NOT NULL OR latest #>> '{personal,author,user_agent}' IS NOT NULL;
     CREATE TABLE decisions (
       comment_id uuid NOT NULL,
       revision integer NOT NULL,
       sequence integer NOT NULL,
       status text NOT NULL,
       decided_by jsonb NOT NULL,
       reasons jsonb NOT NULL,
       decided_at timestamptz NOT NULL,
       PRIMARY KEY (comment_id, revision, sequence)
     );
     CREATE TABLE reports (
       comment_id uuid NOT NULL,
       reporter_id text NOT NULL,
       report_id uuid NOT NULL,
       revision integer NOT NULL,
       is_trusted boolean NOT NULL,
       state text NOT NULL,
       reason text,
       reported_at timestamptz NOT NULL,
       PRIMARY KEY (comment_id, reporter_id)
     );
     CREATE INDEX ON reports (reporter_id);
     CREATE INDEX ON reports (report_id);
     CREATE TABLE author_rulings (
       site text NOT NULL,
       author_id text NOT NULL,
       spam integer NOT NULL,
       taken_down integer NOT NULL,
       upheld_reports integer NOT NULL,
       PRIMARY KEY (site, author_id)
     )`,
  ),
  sqlMigration(
    'Tallies',
    '2026-12-18T02:00Z',
    // Each statement adds rows of its own, so that writers never wait for one counter.
    `CREATE TABLE tallies (
       site text NOT NULL,
       status text NOT NULL,
       target_type text NOT NULL,
       reports integer NOT NULL,
       change integer NOT NULL
     );
     CREATE INDEX ON tallies (site);
     CREATE FUNCTION tally() RETURNS trigger LANGUAGE plpgsql SET search_path FROM CURRENT AS $$ BEGIN
       INSERT INTO tallies SELECT site, status, target_type, reports, count(*) * TG_ARGV[0]::integer
       FROM changed WHERE status <> 'pending' GROUP BY site, status, target_type, reports;
       RETURN NULL;
     END $$;
     CREATE TRIGGER added AFTER INSERT ON cases REFERENCING NEW TABLE changed EXECUTE FUNCTION tally('1');
     CREATE TRIGGER entered AFTER UPDATE ON cases REFERENCING NEW TABLE changed EXECUTE FUNCTION tally('1');
     CREATE TRIGGER exited AFTER UPDATE ON cases REFERENCING OLD TABLE changed EXECUTE FUNCTION tally('-1');
     CREATE TRIGGER removed AFTER DELETE ON cases REFERENCING OLD TABLE changed EXECUTE FUNCTION tally('-1')`,
  ),
  sqlMigration(
    'Search',
    '2026-12-18T03:00Z',
    `CREATE TABLE unindexed (comment_id uuid NOT NULL);
     CREATE TABLE trigrams (comment_id uuid PRIMARY KEY, trigrams integer[] NOT NULL);
     CREATE INDEX ON trigrams USING gin (trigrams)`,
  ),
  sqlMigration(
    'Removals',
    '2026-12-18T04:00Z',
    `CREATE TABLE removals (
       ban_id uuid PRIMARY KEY,
       site text NOT NULL,
       banned_by jsonb NOT NULL,
       traceparent text,
       user_id text,
       email text,
       network cidr,
       until timestamptz,
       queued_at timestamptz NOT NULL,
       due_at timestamptz
     );
     CREATE INDEX ON removals (due_at) WHERE due_at IS NOT NULL`,
  ),
];
