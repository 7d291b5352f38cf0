/** Those of the subjects in `$1` whose events are archived without a personal part, however late they come. */
export const ERASED_SUBJECTS =
  'SELECT comment_id AS subject FROM purged_comments WHERE comment_id = ANY ($1::text[])';
