import { flatten, isPlaceholder, plainName, type CommentRow } from '../../../comment-files';
import { Skip } from '../entry';

/** The columns that an import needs beside those of every comment file, best first. */
const NAMES = {
  id: 'commentid id',
  parent: 'parentid parentcommentid commentparent parent replyto replytoid inreplyto',
  utcTime: 'commentdategmt dategmt createdutc dateutc',
  time: 'createdat created commentdate date datetime timestamp publishedat postedat submittedat submitdate time',
  status: 'status commentapproved approved isapproved state',
  isDeleted: 'isdeleted deleted isremoved',
  type: 'commenttype',
  pageUrl: 'targeturl pageurl posturl articleurl threadurl threadlink',
  pageTitle: 'targettitle pagetitle posttitle articletitle threadtitle',
};

type Role = keyof typeof NAMES;

/** A role is there if the row has its column, and undefined if that is empty. */
export type Cells = Partial<Record<Role, string>>;

// Nearly every row has the columns of the row before.
let last: { shape: string; columns: [Role, string][] } | undefined;

export function cellsOf(fields: CommentRow['fields']): Cells {
  const values = flatten(fields);
  const names = Object.keys(values);
  const shape = JSON.stringify(names);
  if (last?.shape !== shape) last = { shape, columns: columnsAmong(names) };
  return Object.fromEntries(last.columns.map(([role, column]) => [role, cellOf(column, values[column])]));
}

function columnsAmong(names: string[]): [Role, string][] {
  const byPlainName = new Map(names.map((name) => [plainName(name), name]));
  return (Object.keys(NAMES) as Role[]).flatMap((role) => {
    const [column] = NAMES[role].split(' ').flatMap((name) => byPlainName.get(name) ?? []);
    return column === undefined ? [] : [[role, column]];
  });
}

function cellOf(column: string, value: unknown): string | undefined {
  if (typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER) {
    throw new Skip('bad_value', `"${column}" is a number too large to read exactly; put it in quotes`);
  }
  if (typeof value !== 'string' && typeof value !== 'number' && typeof value !== 'boolean') return undefined;
  const text = String(value).trim();
  return text === '' || isPlaceholder(text) ? undefined : text;
}
