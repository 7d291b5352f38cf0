import { createEvent, type EventData } from '@moderato/events';
import { Outbox } from '@moderato/messaging';
import { Injectable } from '@nestjs/common';
import { isOn, type Call } from '../protocol/call';
import { checkedComment } from './checked-comment';
import { Checks } from './checks';
import { hasSpamTestValue } from './foregone-verdicts';

export type Label = EventData<'comment.labelled'>['label'];

/** `submit-spam` and `submit-ham`. The decision service makes a ruling of each, and the model learns from that. */
@Injectable()
export class Feedback {
  constructor(
    private readonly checks: Checks,
    private readonly outbox: Outbox,
  ) {}

  /** A comment that was never checked is stored first, so that its lesson can be audited, undone and erased. */
  async give(call: Call, label: Label): Promise<void> {
    if (isOn(call.field, 'is_test') || hasSpamTestValue(call.field)) return;
    const { id, site } = await this.checks.store(checkedComment(call, new Date()), call);
    const data = { comment_id: id, label, by: { kind: 'site', name: 'site' } };
    await this.outbox.commitBatch(
      "applied AS (SELECT id FROM comments WHERE id = $1 AND status <> 'deleted')",
      [id],
      [createEvent('intake', 'comment.labelled', { site, subject: id, traceparent: call.traceparent, data })],
    );
  }
}
