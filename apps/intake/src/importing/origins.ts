import type { Sql } from '@moderato/database';
import type { ImportOutcome } from '@moderato/events';
import { hash } from 'node:crypto';
import type { Comment } from '../comments/comment';
import type { Arrival } from './importing.dto';

export type Parent = Pick<Comment, 'id' | 'thread_id' | 'attached_to' | 'status'>;
type Placed = Parent & Pick<Comment, 'target_type' | 'target_id' | 'created_at'>;

/** A row of `origins`. One for a comment that was written here comes with its purge, and has no check. */
interface Origin {
  origin_id: string;
  comment_id: string;
  text_check: number | null;
}

/** What a site knows of the comments that one batch names: by an earlier import, or as its own. */
export class Origins {
  private readonly added: Origin[] = [];

  private constructor(
    private readonly transaction: Sql,
    private readonly site: string,
    private readonly origins: Map<string, Origin>,
    private readonly comments: Map<string, Placed>,
  ) {}

  /** A site's batches take turns, and a deletion or a purge above a new reply waits for it. */
  static async lock(transaction: Sql, site: string, arrivals: Arrival[]): Promise<Origins> {
    await transaction.query("SELECT pg_advisory_xact_lock(hashtext('moderato.import'), hashtext($1))", [
      site,
    ]);
    const named = arrivals.flatMap(({ origin_id, parent_origin_id }) => [
      origin_id,
      parent_origin_id ?? origin_id,
    ]);
    const comments = await transaction.query<Placed>(
      `SELECT id, thread_id, attached_to, status, target_type, target_id, created_at FROM comments
       WHERE id = ANY ($2 || ARRAY(SELECT comment_id FROM origins WHERE site = $1 AND origin_id = ANY ($2)))
         AND site = $1
       ORDER BY id FOR KEY SHARE`,
      [site, named],
    );
    // After the comments, so that one which is purged in between is seen by its origin.
    const origins = await transaction.query<Origin>(
      'SELECT origin_id, comment_id, text_check FROM origins WHERE site = $1 AND origin_id = ANY ($2)',
      [site, named],
    );
    return new Origins(
      transaction,
      site,
      new Map(origins.map((origin) => [origin.origin_id, origin])),
      new Map(comments.map((comment) => [comment.id, comment])),
    );
  }

  /** Undefined for a comment that the site has never had. */
  outcomeOf(arrival: Arrival): ImportOutcome | undefined {
    const origin = this.origins.get(arrival.origin_id);
    const comment = this.commentOf(arrival.origin_id);
    if (!comment) return origin && 'removed';
    // Its text may have been edited since, or its time be read in another zone, but hardly both.
    const isAnother =
      origin !== undefined &&
      origin.text_check !== checkOf(arrival.content) &&
      comment.created_at.getTime() !== Date.parse(arrival.created_at);
    return isAnother ? 'id_taken' : 'already_present';
  }

  parentOf({ parent_origin_id, target_type, target_id }: Arrival): Parent | undefined {
    const parent = parent_origin_id === null ? undefined : this.commentOf(parent_origin_id);
    return parent?.target_type === target_type && parent.target_id === target_id ? parent : undefined;
  }

  add({ origin_id, content }: Arrival, comment: Placed): void {
    const origin = { origin_id, comment_id: comment.id, text_check: checkOf(content) };
    this.origins.set(origin_id, origin);
    this.comments.set(comment.id, comment);
    this.added.push(origin);
  }

  async save(): Promise<void> {
    await this.transaction.query(
      `INSERT INTO origins
       SELECT $1, origin_id, comment_id, text_check FROM json_populate_recordset(NULL::origins, $2)`,
      [this.site, JSON.stringify(this.added)],
    );
  }

  private commentOf(originId: string): Placed | undefined {
    return this.comments.get(this.origins.get(originId)?.comment_id ?? originId);
  }
}

/** For comments that are purged or erased, so that no import brings them back. */
export async function rememberRemoved(sql: Sql, comments: Pick<Comment, 'id' | 'site'>[]): Promise<void> {
  await sql.query(
    `INSERT INTO origins SELECT site, id, id FROM unnest($1::uuid[], $2::text[]) AS removed (id, site)
     ON CONFLICT (comment_id) DO UPDATE SET text_check = NULL`,
    [comments.map(({ id }) => id), comments.map(({ site }) => site)],
  );
}

function checkOf(content: string): number {
  return hash('md5', content, 'buffer').readInt32BE();
}
