import type { Sql } from '@moderato/database';
import { createEvent, type Actor } from '@moderato/events';
import type { Emit } from '@moderato/messaging';
import { currentTrace } from '@moderato/observability';
import type { Comment } from '../comments/comment';
import { withdrawAwards } from '../points/withdraw-awards';

const NOBODY = { name: null, email: null, url: null, ip: null, user_agent: null };

export const DOOMED_COLUMNS = 'comments.id, comments.site, revision, status, author_id';

export interface Doomed extends Pick<Comment, 'id' | 'site' | 'revision' | 'status' | 'author_id'> {
  /** The comment that was asked to be deleted: this one, or one above it. */
  origin_id: string;
  actor: Actor;
  /** Of the request that began it, if that is over. */
  traceparent?: string | null;
}

/** Deletes comments that are locked `FOR UPDATE`, and leaves their replies to `cascades`. A row stays, with no text. */
export async function erase(transaction: Sql, emit: Emit, doomed: Doomed[]): Promise<void> {
  if (doomed.length === 0) return;
  await transaction.query(
    `WITH reacted AS (DELETE FROM reactions WHERE comment_id = ANY ($1)),
     reported AS (DELETE FROM reports WHERE comment_id = ANY ($1)),
     revised AS (DELETE FROM revisions WHERE comment_id = ANY ($1)),
     cascading AS (
       INSERT INTO cascades SELECT * FROM json_to_recordset($2) AS doomed (id uuid, site text, origin_id uuid, actor jsonb, traceparent text)
     )
     UPDATE comments
     SET status = 'deleted', content = '', content_html = '', masked = NULL, author = $3, profile = NULL,
         name_fingerprint = NULL, id_fingerprint = NULL, must_be_unique = false, reasons = '[]', refusal = NULL,
         reactions = '{}', rank = 0, updated_at = now()
     WHERE id = ANY ($1)`,
    [
      doomed.map(({ id }) => id),
      JSON.stringify(doomed.map((one) => ({ traceparent: currentTrace(), ...one }))),
      NOBODY,
    ],
  );
  await withdrawAwards(transaction, doomed);
  for (const { id, site, revision, status, author_id, origin_id, actor, traceparent } of doomed) {
    const with_comment_id = origin_id === id ? null : origin_id;
    const data = { comment_id: id, revision, author_id, previous_status: status, with_comment_id, by: actor };
    emit(
      createEvent('intake', 'comment.deleted', {
        site,
        subject: id,
        traceparent: traceparent ?? undefined,
        data,
      }),
    );
  }
}
