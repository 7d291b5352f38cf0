import { Columns } from '@moderato/database';
import { isPurged } from '@moderato/tombstones';
import type { CaseFile } from './case-file';
import { CASE, caseRow, DECISION, decisionRows, MARK, markRows, REPORT, reportRows } from './case-rows';

const ID = new Columns({ comment_id: 'uuid' });

const CHANGING = `version status reports decided_at search_text state latest
  target_type target_id parent_id author_id email ip submitted_at`.split(/\s+/);

// Locking a stored row first waits for a purge that is deleting it, which the insert would otherwise undo.
const applying = (rows: string) => `applied AS (
  INSERT INTO cases (${CASE.names}) SELECT * FROM ${rows} AS given
  WHERE CASE version WHEN 1 THEN NOT ${isPurged('given.id')}
        ELSE EXISTS (SELECT FROM cases WHERE id = given.id FOR UPDATE) END
  ON CONFLICT (id) DO UPDATE
  SET ${CHANGING.map((column) => `${column} = excluded.${column}`).join(', ')}
  WHERE cases.version = excluded.version - 1
  RETURNING id
)`;

const OF_APPLIED = 'WHERE comment_id = ANY (ARRAY(TABLE applied))';
const insertInto = (table: string, { names }: Columns, rows: string) =>
  `INSERT INTO ${table} (${names}) SELECT * FROM ${rows} AS given ${OF_APPLIED}`;
const idIf = (isSo: boolean, { stored }: CaseFile) => (isSo ? [{ comment_id: stored.id }] : []);

/** What is written beside a case's row, and only with it. */
const PARTS: [rowsOf: (file: CaseFile) => object[], Columns, statement: (rows: string) => string][] = [
  [decisionRows, DECISION, (rows) => insertInto('decisions', DECISION, rows)],
  [
    // A ruling hands the author on as it is. An edit or a redaction brings another, and another text to search.
    (file) => idIf(file.latest?.personal.author !== file.stored.latest?.personal.author, file),
    ID,
    (rows) => insertInto('unindexed', ID, rows),
  ],
  [
    reportRows,
    REPORT,
    (rows) =>
      `${insertInto('reports', REPORT, rows)} ON CONFLICT (comment_id, reporter_id) DO UPDATE SET state = excluded.state`,
  ],
  [
    (file) => idIf(file.reports.size < file.stored.reports.length, file),
    ID,
    (rows) => `DELETE FROM reports ${OF_APPLIED} AND comment_id IN ${rows}`,
  ],
  [
    // Kept apart from the cases, so that purging forgives nothing.
    markRows,
    MARK,
    (rows) => `INSERT INTO author_rulings AS known
               SELECT site, author_id, sum(sign * spam), sum(sign * taken_down), sum(sign * upheld_reports)
               FROM ${rows} AS given ${OF_APPLIED} GROUP BY site, author_id ORDER BY site, author_id
               ON CONFLICT (site, author_id) DO UPDATE
               SET spam = known.spam + excluded.spam, taken_down = known.taken_down + excluded.taken_down,
                   upheld_reports = known.upheld_reports + excluded.upheld_reports`,
  ],
];

/** A `WITH` list that stores the files. `applied` has those that nobody else has changed since they were read. */
export function saveCases(files: CaseFile[]): { changes: string; parameters: unknown[] } {
  // In one order everywhere, so that two batches cannot wait for each other.
  const inOrder = files.toSorted((file, other) => (file.stored.id < other.stored.id ? -1 : 1));
  const parameters: unknown[] = [];
  const changes = [applying(CASE.bind(inOrder.map(caseRow), parameters))];
  for (const [rowsOf, columns, statement] of PARTS) {
    const rows = files.flatMap(rowsOf);
    if (rows.length === 0) continue;
    changes.push(`part${changes.length} AS (${statement(columns.bind(rows, parameters))})`);
  }
  return { changes: changes.join(',\n'), parameters };
}
