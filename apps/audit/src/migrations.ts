import { sqlMigration, UNCOMPRESSED } from '@moderato/database';

export const migrations = [
  sqlMigration(
    'Archive',
    '2026-12-18T01:00Z',
    `CREATE TABLE events (
       id uuid PRIMARY KEY,
       position bigint GENERATED ALWAYS AS IDENTITY,
       type text NOT NULL,
       site text,
       subject text NOT NULL,
       time timestamptz NOT NULL,
       event json NOT NULL,
       personal json,
       number bigint NOT NULL,
       personal_salt uuid,
       personal_hash bytea,
       address_salt uuid,
       address_hash bytea,
       previous bytea NOT NULL,
       hash bytea NOT NULL
     ) ${UNCOMPRESSED};
     CREATE INDEX ON events (subject);
     -- Not unique: a row that someone has planted must be found, not stop the archive.
     CREATE INDEX ON events (coalesce(site, '*'), number);
     -- An event moves on as it loses its parts, so retention never reads what it has dealt with.
     CREATE INDEX ON events (coalesce(site, '*'), num_nonnulls(personal, address_salt), time);
     CREATE INDEX ON events (coalesce(site, '*'), type, number)
       WHERE type IN ('site.configured', 'archive.erased');
     CREATE TABLE chains (chain text PRIMARY KEY, length bigint NOT NULL, hash text NOT NULL);
     CREATE TABLE checkpoints (
       chain text,
       length bigint,
       key text,
       checkpoint json NOT NULL,
       PRIMARY KEY (chain, length, key)
     );
     CREATE TABLE archive (id uuid NOT NULL, must_rewind boolean NOT NULL);
     INSERT INTO archive VALUES (gen_random_uuid(), true);
     CREATE TABLE dead_letters (
       id uuid PRIMARY KEY,
       consumer text NOT NULL,
       topic text NOT NULL,
       position text NOT NULL,
       attempts integer NOT NULL,
       intact boolean NOT NULL,
       key text NOT NULL,
       value text NOT NULL,
       error text NOT NULL,
       failed_at timestamptz NOT NULL,
       state text NOT NULL
     );
     CREATE UNIQUE INDEX ON dead_letters (consumer, topic, md5(value)) WHERE state = 'open'`,
  ),
];
