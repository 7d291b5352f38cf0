import type { Sql } from '@moderato/database';
import { createEvent, type Actor, type CommentDecided } from '@moderato/events';
import { ChoiceField, IntegerField, notFound, Problem, TextField } from '@moderato/http';
import { Outbox, type Emit } from '@moderato/messaging';
import { Injectable } from '@nestjs/common';
import { countRuling } from '../authors/author-history';
import type { Case } from '../cases/case-view';
import { caseRows, RECORD_DECISIONS } from '../cases/record-decisions';

const RULED_STATUSES = ['visible', 'held', 'spam', 'hidden'] as const;

export class Ruling {
  @ChoiceField(RULED_STATUSES)
  status!: (typeof RULED_STATUSES)[number];

  @IntegerField({
    min: 0,
    max: 2 ** 31 - 1,
    optional: true,
    example: 1,
    description: 'The one that you read.',
  })
  revision?: number | null;

  @IntegerField({
    min: 0,
    max: 2 ** 31 - 1,
    optional: true,
    example: 3,
    description: 'Likewise, so as not to overrule a colleague unawares.',
  })
  sequence?: number | null;

  @TextField({ max: 1000, optional: true })
  reason?: string | null;
}

@Injectable()
export class Rulings {
  constructor(private readonly outbox: Outbox) {}

  rule(site: string, id: string, ruling: Ruling, by: Actor): Promise<Case> {
    return this.outbox.transaction(async (transaction, emit) => {
      const [current] = await lockCases(transaction, site, [id]);
      if (!current) throw notFound('decided comment');
      refuseStale(ruling, current.latest);
      // Confirming the policy's verdict is a ruling. Repeating a ruling is none.
      if (current.latest.ruling && current.latest.status === ruling.status) return current;
      return record(transaction, emit, site, current.latest, ruled(current.latest, ruling, by));
    });
  }

  /** Passes over what another moderator has ruled on meanwhile, and returns the others' ids. */
  ruleOnUnruled(site: string, ids: string[], ruling: Ruling, by: Actor): Promise<string[]> {
    return this.outbox.transaction(async (transaction, emit) => {
      const open = (await lockCases(transaction, site, ids)).filter(({ latest }) => latest.ruling === null);
      for (const { latest } of open) await record(transaction, emit, site, latest, ruled(latest, ruling, by));
      return open.map(({ latest }) => latest.comment_id);
    });
  }
}

function lockCases(transaction: Sql, site: string, ids: string[]): Promise<Case[]> {
  const query =
    'SELECT latest, decided_at FROM cases WHERE site = $1 AND id = ANY ($2) ORDER BY id FOR UPDATE';
  return transaction.query<Case>(query, [site, ids]);
}

async function record(
  transaction: Sql,
  emit: Emit,
  site: string,
  before: CommentDecided,
  data: CommentDecided,
): Promise<Case> {
  const event = createEvent('decision', 'comment.decided', { site, subject: data.comment_id, data });
  await transaction.query(`WITH ${RECORD_DECISIONS} SELECT id FROM applied`, [caseRows([event])]);
  await countRuling(transaction, site, before, data.status);
  emit(event);
  return { latest: data, decided_at: new Date(event.time) };
}

function refuseStale(ruling: Ruling, { revision, sequence }: CommentDecided): void {
  if ((ruling.revision ?? revision) === revision && (ruling.sequence ?? sequence) === sequence) return;
  const detail = `The comment is at revision ${revision}, sequence ${sequence}. Read that, then rule again.`;
  throw new Problem(409, 'stale_revision', detail, { members: { revision, sequence } });
}

function ruled(latest: CommentDecided, { status, reason }: Ruling, by: Actor): CommentDecided {
  return {
    ...latest,
    sequence: latest.sequence + 1,
    status,
    by,
    reasons: [`A moderator set the status to ${status}.`],
    personal: { ...latest.personal, note: reason ?? null },
    refusal: null,
    automatic: null,
    ruling: { previous_status: latest.status, undo: null, ban_id: null },
  };
}
