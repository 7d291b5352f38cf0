import { sqlMigration } from '@moderato/database';

export const migrations = [
  sqlMigration(
    'Deliveries',
    '2026-12-18T01:00Z',
    `CREATE TABLE deliveries (
       id uuid PRIMARY KEY,
       site text NOT NULL,
       comment_id uuid NOT NULL,
       occasion text NOT NULL,
       recipient text NOT NULL,
       message jsonb,
       state text NOT NULL DEFAULT 'due',
       attempts integer NOT NULL DEFAULT 0,
       due_at timestamptz NOT NULL DEFAULT now(),
       last_error text,
       UNIQUE (comment_id, occasion, recipient)
     );
     CREATE INDEX ON deliveries (due_at) WHERE state = 'due'`,
  ),
];
