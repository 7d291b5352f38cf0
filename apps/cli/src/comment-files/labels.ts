import { plainName } from './column-names';
import type { CommentRow } from './row';

export type RowLabel = 'spam' | 'ham';

const COLUMNS = ['label', 'class', 'isspam', 'spam', 'status'];
const MEANINGS: Record<RowLabel, string[]> = {
  spam: ['spam', '1', 'true', 'yes'],
  ham: ['ham', '0', 'false', 'no', 'not spam', 'visible', 'approved', 'published'],
};

export const LABEL_HELP =
  'a "label", "class", "is_spam" or "status" column with spam or ham, 1 or 0, true or false';

/** `undefined` for a row that has none, or that says something else, such as `pending`. */
export function labelOf({ fields }: CommentRow): RowLabel | undefined {
  if (fields.label === 'spam' || fields.label === 'ham') return fields.label;
  const values = new Map(Object.entries(fields).map(([name, value]) => [plainName(name), value]));
  const column = COLUMNS.find((name) => values.has(name));
  const value = String(values.get(column ?? ''))
    .trim()
    .toLowerCase()
    .replace(/^([01])[.,]0+(?:e[+-]?0+)?$/, '$1');
  // In a column of statuses, WordPress means "approved" by 1.
  if (column === 'status' && /^(\d|true|false|yes|no)$/.test(value)) return undefined;
  return (['spam', 'ham'] as const).find((label) => MEANINGS[label].includes(value));
}
