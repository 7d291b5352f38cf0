import { isPurged } from '@moderato/tombstones';
import type { CaseFile } from './case-file';
import { caseRow, decisionRows, markRows, reportRows } from './case-rows';

const CHANGING = `version status reports decided_at search_text state latest
  target_type target_id parent_id author_id email ip submitted_at`.split(/\s+/);

// Locking a stored row first waits for a purge that is deleting it, which the insert would otherwise undo.
const APPLIED = `applied AS (
  INSERT INTO cases SELECT * FROM json_populate_recordset(NULL::cases, $1) AS given
  WHERE CASE version WHEN 1 THEN NOT ${isPurged('given.id')}
        ELSE EXISTS (SELECT FROM cases WHERE id = given.id FOR UPDATE) END
  ON CONFLICT (id) DO UPDATE
  SET ${CHANGING.map((column) => `${column} = excluded.${column}`).join(', ')}
  WHERE cases.version = excluded.version - 1
  RETURNING id
)`;

const OF_APPLIED = 'WHERE comment_id = ANY (ARRAY(TABLE applied))';
const insertInto = (table: string, rows: string) =>
  `INSERT INTO ${table} SELECT * FROM json_populate_recordset(NULL::${table}, ${rows}) ${OF_APPLIED}`;
const idIf = (isSo: boolean, { stored }: CaseFile) => (isSo ? [{ comment_id: stored.id }] : []);

/** What is written beside a case's row, and only with it. */
const PARTS: [rowsOf: (file: CaseFile) => object[], statement: (rows: string) => string][] = [
  [decisionRows, (rows) => insertInto('decisions', rows)],
  [
    // A ruling hands the author on as it is. An edit or a redaction brings another, and another text to search.
    (file) => idIf(file.latest?.personal.author !== file.stored.latest?.personal.author, file),
    (rows) => insertInto('unindexed', rows),
  ],
  [
    reportRows,
    (rows) =>
      `${insertInto('reports', rows)} ON CONFLICT (comment_id, reporter_id) DO UPDATE SET state = excluded.state`,
  ],
  [
    (file) => idIf(file.reports.size < file.stored.reports.length, file),
    (rows) => `DELETE FROM reports ${OF_APPLIED}
               AND comment_id IN (SELECT comment_id FROM json_populate_recordset(NULL::reports, ${rows}))`,
  ],
  [
    // Kept apart from the cases, so that purging forgives nothing.
    markRows,
    (rows) => `INSERT INTO author_rulings AS known
               SELECT site, author_id, sum(sign * spam), sum(sign * taken_down), sum(sign * upheld_reports)
               FROM json_to_recordset(${rows}) AS given (comment_id uuid, site text, author_id text,
                 spam integer, taken_down integer, upheld_reports integer, sign integer)
               ${OF_APPLIED} GROUP BY site, author_id ORDER BY site, author_id
               ON CONFLICT (site, author_id) DO UPDATE
               SET spam = known.spam + excluded.spam, taken_down = known.taken_down + excluded.taken_down,
                   upheld_reports = known.upheld_reports + excluded.upheld_reports`,
  ],
];

/** A `WITH` list that stores the files. `applied` has those that nobody else has changed since they were read. */
export function saveCases(files: CaseFile[]): { changes: string; parameters: string[] } {
  // In one order everywhere, so that two batches cannot wait for each other.
  const inOrder = files.toSorted((file, other) => (file.stored.id < other.stored.id ? -1 : 1));
  const parameters = [JSON.stringify(inOrder.map(caseRow))];
  const changes = [APPLIED];
  for (const [rowsOf, statement] of PARTS) {
    const rows = files.flatMap(rowsOf);
    if (rows.length === 0) continue;
    const place = parameters.push(JSON.stringify(rows));
    changes.push(`part${place} AS (${statement(`$${place}`)})`);
  }
  return { changes: changes.join(',\n'), parameters };
}
