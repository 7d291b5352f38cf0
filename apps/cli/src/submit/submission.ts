import type { CommentRow } from '../comment-files';

export interface Target {
  type: string;
  id: string;
}

export interface Submission {
  line: number;
  body: string;
  /** Whom the instance's rate limit counts this row against. */
  author: string;
}

export function toSubmission(row: CommentRow, fallback: Target): Submission {
  const { id, email, url, ip, userAgent } = row.author;
  // One shared name would share one rate limit, and an invented id would earn trust.
  const name = row.author.name ?? (id === undefined ? `Anonymous ${row.line}` : undefined);
  const body = JSON.stringify({
    target_type: row.targetType ?? fallback.type,
    target_id: row.targetId ?? fallback.id,
    content: row.text,
    author: { id, name, email, url, ip, user_agent: userAgent },
  });
  return { line: row.line, body, author: id ?? ip ?? email ?? name ?? '' };
}
