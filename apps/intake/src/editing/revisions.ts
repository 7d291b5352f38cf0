import { Database } from '@moderato/database';
import { actorSchema, type Actor, type DomainEvent } from '@moderato/events';
import { offsetOf, pageOf, type Page, type PageQuery } from '@moderato/http';
import { Outbox } from '@moderato/messaging';
import { COMMENT_STATUSES, type CommentStatus } from '@moderato/policy';
import { Injectable } from '@nestjs/common';
import { z } from 'zod';
import type { Comment } from '../comments/comment';

export const EDITABLE_STATUSES: CommentStatus[] = ['visible', 'held', 'spam'];

const REVISED = `content, content_html, masked, name_fingerprint, id_fingerprint, must_be_unique, status, revision,
  sequence, spam_score, spam_rules, reasons, refusal, author_shadow_banned, edited_at, updated_at`;

export const revisionView = z.object({
  revision: z.int(),
  content: z.string().describe('As typed.'),
  status: z.enum(COMMENT_STATUSES).describe('Its last.'),
  created_at: z.iso.datetime(),
  replaced_at: z.iso.datetime(),
  replaced_by: actorSchema,
});

export type RevisionView = z.infer<typeof revisionView>;
type Revision = Omit<RevisionView, 'created_at' | 'replaced_at'> & { created_at: Date; replaced_at: Date };

/** A comment's row holds its latest revision, and this table the earlier ones. */
@Injectable()
export class Revisions {
  constructor(
    private readonly database: Database,
    private readonly outbox: Outbox,
  ) {}

  /** False, with nothing stored or emitted, if the comment has moved on since it was read. */
  async add(revised: Comment, by: Actor, event: DomainEvent<'comment.submitted'>): Promise<boolean> {
    const applied = await this.outbox.commitBatch(
      `earlier AS (SELECT * FROM comments WHERE id = $1 AND revision = $2 AND status = ANY ($3) FOR NO KEY UPDATE),
       kept AS (
         INSERT INTO revisions
         SELECT id, revision, content, status, coalesce(edited_at, created_at), $4, $5 FROM earlier
       ),
       applied AS (
         UPDATE comments SET (${REVISED}) = (SELECT ${REVISED} FROM json_populate_record(NULL::comments, $6))
         WHERE id = (SELECT id FROM earlier) RETURNING id
       )`,
      [revised.id, revised.revision - 1, EDITABLE_STATUSES, revised.edited_at, by, revised],
      [event],
    );
    return applied.size > 0;
  }

  async before({ id, status, revision }: Comment, query: PageQuery): Promise<Page<RevisionView>> {
    const rows = await this.database.query<Revision>(
      `SELECT revision, content, status, created_at, replaced_at, replaced_by FROM revisions
       WHERE comment_id = $1 AND revision < $2 ORDER BY revision DESC LIMIT $3 OFFSET $4`,
      [id, revision, query.page_size, offsetOf(query)],
    );
    const items = rows.map((row) => ({
      ...row,
      created_at: row.created_at.toISOString(),
      replaced_at: row.replaced_at.toISOString(),
    }));
    return pageOf(query, items, status === 'deleted' ? 0 : revision - 1);
  }
}
