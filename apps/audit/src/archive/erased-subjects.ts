/** Those of the ids in `$1` whose events are archived without a personal part, however late they come. */
export const ERASED_SUBJECTS = `SELECT comment_id FROM purged_comments WHERE comment_id = ANY ($1::text[])
  UNION ALL SELECT id FROM erased_ids WHERE id = ANY ($1::text[])`;
