import type { Role } from './column-names';
import type { Columns } from './columns';
import type { ColumnChoice } from './read-options';
import { badRow, type Row } from './row';

type Fields = Readonly<Record<string, unknown>>;

// What database tools and spreadsheets write for a missing value. It would make many authors into one.
const PLACEHOLDER = /^(null|none|nan|n\/a|na|#n\/a|\\N|-)$/i;
const WORDPRESS_GUEST_ID = '0';

/** `values` are `fields` as `columns` names them; the two differ only for nested JSON. */
export function toComment(
  line: number,
  fields: Fields,
  columns: Columns,
  { allowsEmptyText }: ColumnChoice,
  values: Fields = fields,
): Row {
  for (const column of Object.values(columns).flat()) {
    const value = values[column];
    if (typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER) {
      const detail = `"${column}" is a number too large to read exactly; put it in quotes`;
      return badRow(line, { code: 'bad_value', detail });
    }
  }

  const [textColumn] = columns.text;
  const text = asText(textColumn && values[textColumn]) ?? (allowsEmptyText ? '' : undefined);
  if (text === undefined) {
    const detail = textColumn === undefined ? 'the row has no text field' : `"${textColumn}" holds no text`;
    return badRow(line, { code: 'no_text', detail });
  }

  const filled = (role: Role) => columns[role].flatMap((column) => asText(values[column]) ?? []);
  const known = (role: Role) => filled(role).find((value) => !isPlaceholder(value));
  const id = known('id');
  const author = {
    id: id === WORDPRESS_GUEST_ID ? undefined : id,
    name: filled('name')[0],
    email: known('email'),
    url: known('url'),
    ip: known('ip'),
    userAgent: known('userAgent'),
  };
  const target = { targetType: known('targetType'), targetId: known('targetId') };
  return { kind: 'comment', line, text, author, ...target, fields };
}

export function isPlaceholder(value: string): boolean {
  return PLACEHOLDER.test(value);
}

function asText(value: unknown): string | undefined {
  if (typeof value === 'number') return String(value);
  return typeof value === 'string' && value.trim() !== '' ? value.trim() : undefined;
}
