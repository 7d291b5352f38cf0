import { portableComment } from '@moderato/events';
import { isPlaceholder, labelOf, type CommentRow, type Row } from '../../../comment-files';
import type { Reading } from '../../options';
import { commentAt, originId, type Draft, type Entry } from '../entry';
import { authorFrom, contentFrom } from '../fields';
import { looksLikeHtml } from '../html/looks-like-html';
import { placementOf } from '../pages';
import { flagNamed, refuseOtherTypes, statusNamed } from '../statuses';
import { readTime } from '../times/read-time';
import { cellsOf, type Cells } from './cells';

export async function* rowEntries(rows: AsyncIterable<Row>, options: Reading): AsyncGenerator<Entry> {
  for await (const row of rows) {
    if (row.kind === 'bad') yield { kind: 'skipped', line: row.line, reason: row.code, detail: row.detail };
    else yield commentAt(row.line, () => exported(row, options) ?? draftOf(row, options));
  }
}

/** A line of `moderato export` is taken as it is, but for how a tool may have rewritten its times. All of it is checked before it is sent. */
function exported({ fields }: CommentRow, options: Reading): Draft | undefined {
  const { success } = portableComment.shape.origin_id.safeParse(fields.origin_id ?? '');
  if (!success || typeof fields.author !== 'object') return undefined;
  const timeOf = (given: unknown) => (typeof given === 'string' ? readTime(given, options) : given);
  const draft = {
    ...fields,
    created_at: timeOf(fields.created_at),
    edited_at: timeOf(fields.edited_at),
  } as Draft;
  return options.authorIds === 'drop' ? { ...draft, author: { ...draft.author, id: null } } : draft;
}

function draftOf(row: CommentRow, options: Reading): Draft {
  const { text, author } = row;
  const cells = cellsOf(row.fields);
  refuseOtherTypes(cells.type);
  const placement = placementIn(row, cells, options);
  const standing = standingOf(row, cells, options);
  const timeIn = (timezone: string | undefined) =>
    readTime(cells.utcTime, { dateOrder: options.dateOrder }) ??
    readTime(cells.time, { ...options, timezone });
  // The file's name is no part of it, so that a renamed file adds nothing either.
  const idOf = (...id: (string | undefined)[]) =>
    originId(
      options.source ?? 'rows',
      row.targetType,
      row.targetId ?? cells.pageUrl ?? options.targetId,
      ...id,
    );
  const [id, parent] = [cells.id, cells.parent].map(idIn);
  return {
    origin_id: id ? idOf(id) : idOf(timeIn(undefined), author.id, author.name, author.email, text),
    parent_origin_id: parent && parent !== '0' ? idOf(parent) : undefined,
    ...placement,
    ...standing,
    content: contentFrom(
      text,
      options.markup ?? (looksLikeHtml(text) ? 'html' : 'markdown'),
      standing.status,
    ),
    author: authorFrom({
      id: options.authorIds === 'drop' ? undefined : idIn(author.id),
      name: author.name,
      email: author.email,
      url: author.url,
      ip: author.ip,
      user_agent: author.userAgent,
    }),
    created_at: timeIn(options.timezone),
  };
}

function placementIn({ targetType, targetId }: CommentRow, cells: Cells, options: Reading): Partial<Draft> {
  const page = placementOf({ id: targetId, url: cells.pageUrl, title: cells.pageTitle }, 'id', options);
  const type = { target_type: targetType ?? options.targetType };
  if ('reason' in page) return type;
  // A row's own id is never cut, and a page of which nothing is known is not registered.
  const own = targetId !== undefined && (options.targetIdFrom ?? 'id') === 'id' && { target_id: targetId };
  return { ...page, ...type, ...own, target: (cells.pageUrl ?? cells.pageTitle) ? page.target : null };
}

/** Only what the file says teaches the model. */
function standingOf(row: CommentRow, cells: Cells, options: Reading): Pick<Draft, 'status' | 'teaches'> {
  const label = labelOf(row);
  if (label === 'spam' && row.text !== '') return { status: 'spam', teaches: true };
  if (flagNamed(cells.isDeleted)) return { status: 'deleted' };
  if ('status' in cells) return { status: statusNamed(cells.status), teaches: true };
  return label ? { status: 'visible', teaches: true } : { status: options.status };
}

/** A column of ids with gaps comes out of pandas as `7.0` and `NaN`. */
function idIn(cell: string | undefined): string | undefined {
  return cell === undefined || isPlaceholder(cell) ? undefined : cell.replace(/^(\d+)\.0+$/, '$1');
}
