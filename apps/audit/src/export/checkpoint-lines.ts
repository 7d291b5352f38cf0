import type { Header } from '@moderato/archive';
import type { Sql } from '@moderato/database';
import type { Line } from './export-lines';

const PAGE_SIZE = 100;

/**
 * The stored checkpoints that lie in the segment, and those beyond the chain's end, which show a cut. One that
 * was made since the header is beyond its head, but not beyond the chain.
 */
export async function* checkpointLines(sql: Sql, { chain, first, last }: Header): AsyncGenerator<Line[]> {
  for (let after = { length: String(first), key: '' }, isFull = true; isFull;) {
    const rows = await sql.query<typeof after & { checkpoint: object | null }>(
      `SELECT length, key, checkpoint FROM checkpoints
       WHERE chain = $1 AND (length, key) > ($2, $3)
         AND (length <= $4 OR length > (SELECT coalesce(max(length), 0) FROM chains WHERE chain = $1))
       ORDER BY length, key LIMIT ${PAGE_SIZE}`,
      [chain, after.length, after.key, last],
    );
    after = rows.at(-1) ?? after;
    isFull = rows.length === PAGE_SIZE;
    yield rows.map(({ checkpoint }) => {
      const { hash } = { hash: '', ...checkpoint };
      const line = { kind: 'checkpoint', hash: typeof hash === 'string' ? hash : '' } as const;
      return { ...line, text: JSON.stringify({ ...checkpoint, ...line }) };
    });
  }
}
