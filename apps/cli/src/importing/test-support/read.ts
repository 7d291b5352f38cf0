import { Readable } from 'node:stream';
import type { Reading } from '../options';
import { readEntries } from '../reading/entries';
import { Staging } from '../staging/staging';

/** What the command would send of a file, and what it would say. */
export async function read(content: string | Buffer, choices: Partial<Reading> = {}, chunkSize = 65_536) {
  const bytes = Buffer.from(content);
  const chunks = Array.from({ length: Math.ceil(bytes.length / chunkSize) }, (_, at) =>
    bytes.subarray(at * chunkSize, (at + 1) * chunkSize),
  );
  const notices: string[] = [];
  const skipped: string[] = [];
  const onNotice = (notice: string) => notices.push(notice);
  const staging = new Staging({ skip: ({ line, reason }) => skipped.push(`${line} ${reason}`) });
  try {
    const options = { targetType: 'article', status: 'visible' as const, onNotice, ...choices };
    const { format, entries } = await readEntries(Readable.from(chunks), options);
    for await (const entry of entries) staging.add(entry);
    const staged = [...staging.comments({ target_type: 'article', target_id: 'file' })];
    return { format, staged, comments: staged.map(({ comment }) => comment), skipped, notices };
  } finally {
    staging.close();
  }
}
