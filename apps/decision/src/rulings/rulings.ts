import { createEvent, type Actor, type CommentDecided } from '@moderato/events';
import { ChoiceField, IntegerField, notFound, Problem, TextField } from '@moderato/http';
import { Outbox } from '@moderato/messaging';
import { Injectable } from '@nestjs/common';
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

  @TextField({ max: 1000, optional: true })
  reason?: string | null;
}

@Injectable()
export class Rulings {
  constructor(private readonly outbox: Outbox) {}

  rule(site: string, id: string, ruling: Ruling, by: Actor): Promise<Case> {
    return this.outbox.transaction(async (transaction, emit) => {
      const query = 'SELECT latest, decided_at FROM cases WHERE site = $1 AND id = $2 FOR UPDATE';
      const [current] = await transaction.query<Case>(query, [site, id]);
      if (!current) throw notFound('decided comment');
      refuseStale(ruling, current.latest);
      // Confirming the policy's verdict is a ruling. Repeating a ruling is none.
      if (current.latest.ruling && current.latest.status === ruling.status) return current;

      const event = createEvent('decision', 'comment.decided', {
        site,
        subject: id,
        data: ruled(current.latest, ruling, by),
      });
      await transaction.query(`WITH ${RECORD_DECISIONS} SELECT id FROM applied`, [caseRows([event])]);
      emit(event);
      return { latest: event.data, decided_at: new Date(event.time) };
    });
  }
}

function refuseStale(ruling: Ruling, { revision }: CommentDecided): void {
  if ((ruling.revision ?? revision) === revision) return;
  const detail = `The comment is at revision ${revision}. Read that, then rule again.`;
  throw new Problem(409, 'stale_revision', detail, { members: { revision } });
}

function ruled(latest: CommentDecided, { status, reason }: Ruling, by: Actor): CommentDecided {
  return {
    ...latest,
    sequence: latest.sequence + 1,
    status,
    by,
    reasons: [`A moderator set the status to ${status}.`, ...(reason ? [reason] : [])],
    refusal: null,
    automatic: null,
    ruling: { previous_status: latest.status },
  };
}
