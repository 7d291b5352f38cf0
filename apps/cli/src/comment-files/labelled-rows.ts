import { UserError } from '@moderato/settings';
import { plural } from '@moderato/text';
import { openCommentFile } from './comment-file';
import { LABEL_HELP, labelOf, type RowLabel } from './labels';
import type { ReadOptions } from './read-options';

export interface LabelledRow {
  label: RowLabel;
  sample: { content: string; name: string | null; url: string | null; email: string | null };
}

/** The rows to learn from. It tells of those that it passes over, and a file with no label at all is an error. */
export async function* labelledRows(path: string, options: ReadOptions): AsyncGenerator<LabelledRow> {
  let labelled = 0;
  let unlabelled = 0;
  for await (const row of (await openCommentFile(path, options)).rows) {
    if (row.kind === 'bad') {
      options.onNotice(`${path}: line ${row.line}: ${row.detail} [${row.code}]`);
      continue;
    }
    const label = labelOf(row);
    if (label === undefined) {
      unlabelled++;
      continue;
    }
    labelled++;
    const { name = null, url = null, email = null } = row.author;
    yield { label, sample: { content: row.text, name, url, email } };
  }
  if (labelled === 0) throw new UserError(`${path} has no label to learn from. It needs ${LABEL_HELP}.`);
  if (unlabelled > 0) options.onNotice(`${path}: passed over ${plural(unlabelled, 'row')} with no label.`);
}
