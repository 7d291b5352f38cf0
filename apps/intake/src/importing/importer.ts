import type { Sql } from '@moderato/database';
import type { Actor, ImportOutcome } from '@moderato/events';
import { Problem, unavailable } from '@moderato/http';
import { EventServer, Outbox } from '@moderato/messaging';
import type { Site } from '@moderato/tenancy';
import { Injectable } from '@nestjs/common';
import { COMMENT_COLUMNS } from '../comments/comment-columns';
import { typeRefusal } from '../targets/targets';
import { importedComment, type ImportedComment } from './imported-comment';
import { importedEvent } from './imported-event';
import { registerTargets } from './imported-targets';
import type { Batch } from './importing.dto';
import { Origins } from './origins';

/** A few seconds of work, so that the queue stays current and an erasure never waits for long. */
const MAX_BACKLOG = 2000;

/** Stores comments that were moderated elsewhere. They pass no admission: their site has taken them already. */
@Injectable()
export class Importer {
  constructor(
    private readonly outbox: Outbox,
    private readonly events: EventServer,
  ) {}

  async take(site: Site, { source, dry_run, comments }: Batch, by: Actor): Promise<ImportOutcome[]> {
    if (!dry_run) await this.refuseWhileBehind();
    return this.outbox.transaction(async (transaction, emit) => {
      const origins = await Origins.lock(transaction, site.slug, comments);
      const added: ImportedComment[] = [];
      const outcomes = comments.map((arrival) => {
        const earlier = origins.outcomeOf(arrival);
        if (earlier) return earlier;
        if (typeRefusal(site.policy, arrival.target_type)) return 'target_type_not_allowed';
        const comment = importedComment(arrival, origins.parentOf(arrival), site, source);
        origins.add(arrival, comment);
        added.push(comment);
        return 'imported';
      });
      if (dry_run || added.length === 0) return outcomes;

      await origins.save();
      await insert(transaction, added);
      const targetOf = await registerTargets(transaction, added);
      for (const comment of added) emit(importedEvent(comment, targetOf(comment), site, source, by));
      return outcomes;
    });
  }

  private async refuseWhileBehind(): Promise<void> {
    const backlog = await this.events.importBacklog().catch(() => {
      throw unavailable('The event stream');
    });
    if (backlog < MAX_BACKLOG) return;
    const detail = 'A service has yet to take in the comments that were imported before. Try again.';
    throw new Problem(429, 'import_backlog', detail, { headers: { 'retry-after': '1' } });
  }
}

function insert(transaction: Sql, comments: ImportedComment[]): Promise<unknown> {
  const parameters: unknown[] = [];
  const rows = COMMENT_COLUMNS.bind(comments, parameters);
  return transaction.query(`INSERT INTO comments (${COMMENT_COLUMNS.names}) ${rows}`, parameters);
}
