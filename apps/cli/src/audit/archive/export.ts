import { messageOf, UserError } from '@moderato/settings';
import { pipeline } from 'node:stream/promises';
import { auditQuery, type AuditOptions } from '../audit-options';
import { withProgress, type ShowProgress } from '../progress';
import { longCall } from './long-call';

export async function exportArchive(options: AuditOptions): Promise<void> {
  const { headers, chunks } = await longCall(options.url, 'GET', `export?${auditQuery(options)}`);
  await writeLines(chunks, 'events', Number(headers['moderato-entries']));
}

/** Copies JSON Lines to standard output, with progress. False if its reader left before the end. */
export async function writeLines(
  chunks: AsyncIterable<Buffer>,
  units: string,
  total?: number,
): Promise<boolean> {
  const write = (show: ShowProgress) =>
    pipeline(
      counting(chunks, (lines) => show(Math.min(lines, total ?? lines), total)),
      process.stdout,
      { end: false },
    );
  try {
    await (process.stdout.isTTY ? write(() => undefined) : withProgress(units, write));
    return true;
  } catch (error) {
    if (error instanceof UserError) throw error;
    // Its reader, such as `head`, has had enough.
    if ((error as NodeJS.ErrnoException).code === 'EPIPE') return false;
    throw new UserError(`Cannot write the export: ${messageOf(error)}`);
  }
}

async function* counting(
  chunks: AsyncIterable<Buffer>,
  onCount: (lines: number) => void,
): AsyncGenerator<Buffer> {
  let lines = 0;
  for await (const chunk of chunks) {
    for (let at = chunk.indexOf(0x0a); at >= 0; at = chunk.indexOf(0x0a, at + 1)) lines++;
    onCount(lines);
    yield chunk;
  }
}
