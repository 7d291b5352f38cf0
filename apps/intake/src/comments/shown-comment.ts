import type { Comment } from './comment';

const COLUMNS = [
  'id',
  'status',
  'target_type',
  'target_id',
  'parent_id',
  'thread_id',
  'content',
  'content_html',
  'masked',
  'author_id',
  'author_role',
  'author',
  'profile',
  'author_shadow_banned',
  'reactions',
  'created_at',
  'edited_at',
  'updated_at',
] as const;

/** What a reader's view of a comment is made from. */
export type ShownComment = Pick<Comment, (typeof COLUMNS)[number] | 'author_points' | 'my_reaction'>;

// These select from a table or a query that is called `comments`. `reader` is SQL for the reader's id.

export const AUTHOR_POINTS = `coalesce(
  (SELECT points FROM members WHERE site = comments.site AND user_id = comments.author_id), 0
) AS author_points`;

function myReaction(reader: string): string {
  return `(
    SELECT json_build_object('type', type, 'is_counted', is_counted) FROM reactions
    WHERE comment_id = comments.id AND user_id = ${reader}
  ) AS my_reaction`;
}

export function shownColumns(reader: string): string {
  return [...COLUMNS.map((column) => `comments.${column}`), AUTHOR_POINTS, myReaction(reader)].join(', ');
}

export function allColumns(reader: string): string {
  return `comments.*, ${AUTHOR_POINTS}, ${myReaction(reader)}`;
}
