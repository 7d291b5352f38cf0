export { type CommentFile, openCommentFile } from './comment-file';
export { labelledRows, type LabelledRow } from './labelled-rows';
export { LABEL_HELP, labelOf, type RowLabel } from './labels';
export type { ReadOptions } from './read-options';
export type { BadRow, CommentRow, Row } from './row';
