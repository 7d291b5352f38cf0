import { oneLine } from '@moderato/text';

export interface RowAuthor {
  id?: string;
  name?: string;
  email?: string;
  url?: string;
  ip?: string;
  userAgent?: string;
}

export interface CommentRow {
  kind: 'comment';
  /** Where the row starts, counted from 1 as an editor does. */
  line: number;
  text: string;
  author: RowAuthor;
  targetType?: string;
  targetId?: string;
  /** The whole row, under the file's own column names. */
  fields: Readonly<Record<string, unknown>>;
}

export type BadRowCode =
  'bad_encoding' | 'bad_json' | 'bad_quote' | 'bad_value' | 'no_text' | 'row_too_long' | 'wrong_field_count';

export interface Flaw {
  code: BadRowCode;
  detail: string;
}

export interface BadRow extends Flaw {
  kind: 'bad';
  line: number;
}

export type Row = CommentRow | BadRow;

export function badRow(line: number, { code, detail }: Flaw): BadRow {
  return { kind: 'bad', line, code, detail: oneLine(detail) };
}
