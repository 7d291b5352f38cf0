export { type CommentFile, openCommentFile } from './comment-file';
export type { ReadOptions } from './read-options';
export type { BadRow, CommentRow, Row } from './row';
