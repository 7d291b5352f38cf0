import { sqlMigration } from '@moderato/database';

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
       personal json
     );
     CREATE INDEX ON events (subject);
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
