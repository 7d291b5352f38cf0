import { UserError } from '@moderato/settings';
import { z } from 'zod';
import { linesOf } from '../audit/archive/lines';
import { layoutSchema } from './layout';

/**
 * A backup is gzipped JSON Lines: this header, then `{"table": …}` before each table's rows, and each row as one
 * string, in Postgres's own text for a record. The checksum of gzip vouches for the whole.
 */
export const headerSchema = z.object({
  format: z.literal('moderato-backup/1'),
  release: z.string(),
  made_at: z.string(),
  /** Opens under the instance's secret key, which is not in the backup. */
  key_check: z.string().optional(),
  layout: layoutSchema,
  sequences: z.record(z.string(), z.string()),
});
export type Header = z.infer<typeof headerSchema>;

export const KEY_CHECK = 'backup';

const lineSchema = z.union([z.string(), z.object({ table: z.string() })]);
export type Line = z.infer<typeof lineSchema>;

/** Several times the largest row: a dead letter, or a site's model. */
const MAX_ROW_BYTES = 256 * 2 ** 20;
const DAMAGED = 'It is not a Moderato backup, or it is damaged or cut short.';

export async function readBackup(
  unzipped: AsyncIterable<Buffer>,
): Promise<{ header: Header; lines: AsyncIterable<Line> }> {
  const values = valuesIn(unzipped);
  const header = checked(headerSchema, (await values.next()).value);
  async function* lines() {
    for await (const value of values) yield checked(lineSchema, value);
  }
  return { header, lines: lines() };
}

async function* valuesIn(unzipped: AsyncIterable<Buffer>): AsyncGenerator<unknown, undefined> {
  try {
    for await (const lines of linesOf(unzipped, MAX_ROW_BYTES))
      for (const line of lines) yield JSON.parse(line);
  } catch (error) {
    const { syscall, code } = error as NodeJS.ErrnoException;
    throw new UserError(syscall ? `It cannot be read (${code}).` : DAMAGED);
  }
}

function checked<Value>(schema: z.ZodType<Value>, value: unknown): Value {
  const { data } = schema.safeParse(value);
  if (data === undefined) throw new UserError(DAMAGED);
  return data;
}
