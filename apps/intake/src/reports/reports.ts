import type { Sql } from '@moderato/database';
import { createEvent, newId } from '@moderato/events';
import { notFound, Problem } from '@moderato/http';
import { Outbox } from '@moderato/messaging';
import { isMember } from '@moderato/policy';
import { Injectable } from '@nestjs/common';
import { createHash } from 'node:crypto';
import { networkOf } from '@moderato/http';
import type { Participant } from '../commenters/participation';
import type { Comment } from '../comments/comment';
import { isBy } from '../comments/visibility';

/** Files reports. Their reasons go to the decision service, and only who has reported what is kept here. */
@Injectable()
export class Reports {
  constructor(private readonly outbox: Outbox) {}

  /** Returns the report's id. */
  file(comment: Comment, reporter: Participant, reason: string | null): Promise<string> {
    const { id: comment_id, site, revision } = comment;
    const { author_id: reporter_id, author, isShadowBanned } = reporter;
    const network =
      author.ip &&
      createHash('sha256')
        .update(comment_id + networkOf(author.ip))
        .digest('base64url');
    // Nobody else can see a shadowed comment, which is why its author's report of it goes nowhere either.
    const isHeard = !isShadowBanned && comment.status === 'visible';
    return this.outbox.transaction(async (transaction, emit) => {
      const living = await transaction.query(
        `SELECT FROM comments WHERE id = $1 AND status <> 'deleted' FOR NO KEY UPDATE`,
        [comment_id],
      );
      if (living.length === 0) throw notFound('visible comment');
      const is_trusted = isHeard && (await isTrusted(transaction, comment, reporter_id, network));
      const filed = await transaction.query(
        'INSERT INTO reports VALUES ($1, $2, $3) ON CONFLICT DO NOTHING RETURNING comment_id',
        [comment_id, reporter_id, is_trusted ? network : null],
      );
      if (filed.length === 0)
        throw new Problem(409, 'already_reported', 'You have reported this comment already.');
      const data = {
        comment_id,
        revision,
        report_id: newId(),
        reporter_id,
        is_trusted,
        personal: { reason },
      };
      if (isHeard) emit(createEvent('intake', 'comment.reported', { site, subject: comment_id, data }));
      return data.report_id;
    });
  }
}

/** An anonymous identity costs nothing, so it must have earned a visible comment, and a network counts once. */
async function isTrusted(
  sql: Sql,
  comment: Comment,
  reporterId: string,
  network: string | null,
): Promise<boolean> {
  if (isBy(reporterId, comment)) return false;
  if (isMember(reporterId)) return true;
  const earned = await sql.query(
    `SELECT WHERE EXISTS (SELECT FROM comments WHERE site = $1 AND author_id = $2 AND status = 'visible')
       AND NOT EXISTS (SELECT FROM reports WHERE comment_id = $3 AND trusted_network = $4)`,
    [comment.site, reporterId, comment.id, network],
  );
  return earned.length > 0;
}
