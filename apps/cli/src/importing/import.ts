import { oneLine } from '@moderato/text';
import { fileTargetId, readFile } from '../comment-files';
import { keepHeapSmall } from '../heap';
import type { ImportOptions } from './options';
import { withLoggedProgress } from './progress';
import { readEntries } from './reading/entries';
import { Sender } from './sender';
import { Staging } from './staging/staging';
import { Summary } from './summary';

/** Reads the whole file before it sends any of it, so that a broken one changes nothing. */
export async function importFile(path: string, options: ImportOptions): Promise<void> {
  // Nearly all that is read is garbage a moment later.
  keepHeapSmall();
  const say = (message: string) => console.error(oneLine(message));
  const summary = new Summary(options.dryRun ?? false, say);
  const sender = new Sender(options, summary, say);
  await sender.check();

  const staging = new Staging(summary);
  const format = await withLoggedProgress('comments read', (show) =>
    readFile(path, { onNotice: say }, async (source, onNotice) => {
      const { format, entries } = await readEntries(source.chunks(), { ...options, onNotice });
      for await (const entry of entries) {
        staging.add(entry);
        show(staging.count, source.shareRead && staging.count / source.shareRead);
      }
      return format;
    }),
  );

  const fallback = { target_type: options.targetType, target_id: options.targetId ?? fileTargetId(path) };
  try {
    await withLoggedProgress(options.dryRun ? 'comments checked' : 'comments sent', (show) =>
      sender.send(options.source ?? format, staging.comments(fallback), (done) => show(done, staging.count)),
    );
  } finally {
    // Also after a failure: what was sent before it is there.
    console.log(options.json ? summary.asJson(format) : summary.asText(format));
    staging.close();
  }
  if (options.strict && summary.skipped > 0) process.exitCode = 1;
}
