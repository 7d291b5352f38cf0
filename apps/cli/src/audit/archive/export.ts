import { messageOf, UserError } from '@moderato/settings';
import { pipeline } from 'node:stream/promises';
import { auditQuery, type AuditOptions } from '../audit-options';
import { withProgress, type ShowProgress } from '../progress';
import { longCall } from './long-call';

export async function exportArchive(options: AuditOptions): Promise<void> {
  const { headers, chunks } = await longCall(options.url, 'GET', `export?${auditQuery(options)}`);
  const total = Number(headers['moderato-entries']);
  const write = (show: ShowProgress) =>
    pipeline(
      counting(chunks, (lines) => show(Math.min(lines, total), total)),
      process.stdout,
      { end: false },
    );
  try {
    await (process.stdout.isTTY ? write(() => undefined) : withProgress('events', write));
  } catch (error) {
    if (error instanceof UserError) throw error;
    // Its reader, such as `head`, has had enough.
    if ((error as NodeJS.ErrnoException).code === 'EPIPE') return;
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
