import type { Sql } from '@moderato/database';
import type { CommentDecided } from '@moderato/events';
import { excerpt } from '@moderato/text';
import { isPurged } from '@moderato/tombstones';

const MAX_QUOTED = 2000;

/** What mails say of a comment. It is kept once for all of them, and only while one is unsent. */
export type Quote = ReturnType<typeof quoteOf>;

export function quoteOf(comment: CommentDecided) {
  const { content, masked, author, owner_email } = comment.personal;
  return {
    target_type: comment.target_type,
    target_id: comment.target_id,
    title: comment.target?.title ?? null,
    url: comment.target?.url ?? null,
    owner_email,
    name: author.name ?? comment.author_id,
    content: excerpt(content, MAX_QUOTED),
    reasons: comment.reasons,
    /** What readers see. */
    shown: { name: (masked ?? author).name, content: excerpt(masked?.content ?? content, MAX_QUOTED) },
  };
}

/** Stores the quotes that new mail needs, and brings the others up to date where they are still kept. */
export async function saveQuotes(sql: Sql, comments: CommentDecided[], needed: string[]): Promise<void> {
  await sql.query(
    `INSERT INTO quotes (id, quote) SELECT id, quote FROM json_populate_recordset(NULL::quotes, $1) AS given
     WHERE (id = ANY ($2) OR EXISTS (SELECT FROM quotes WHERE quotes.id = given.id)) AND NOT ${isPurged('given.id')}
     ON CONFLICT (id) DO UPDATE SET quote = excluded.quote, stored_at = now()`,
    [
      JSON.stringify(comments.map((comment) => ({ id: comment.comment_id, quote: quoteOf(comment) }))),
      needed,
    ],
  );
}

export async function dropQuotes(sql: Sql, ids: string[]): Promise<void> {
  await sql.query('DELETE FROM quotes WHERE id = ANY ($1)', [ids]);
}
