import type { DomainEvent } from '@moderato/events';
import { Controller } from '@nestjs/common';
import { EventPattern, Payload } from '@nestjs/microservices';
import type { CaseFile } from '../cases/case-file';
import { Cases, FOLLOW_UP_LANE } from '../cases/cases';
import { applyRuling } from '../rulings/apply-ruling';

type Appeal = DomainEvent<'appeal.changed'>['data'];

/** Follows the appeals against take-downs: an open one keeps its comment from purging, and a won one restores it. */
@Controller()
export class AppealsConsumer {
  constructor(private readonly cases: Cases) {}

  @EventPattern('appeal.changed', FOLLOW_UP_LANE)
  async onAppealsChanged(@Payload() events: DomainEvent<'appeal.changed'>[]): Promise<void> {
    await this.cases.change(
      events.flatMap(({ site, traceparent, data }) =>
        data.comment_id ? { site, id: data.comment_id, traceparent, appeal: data } : [],
      ),
      (file, { appeal }) => follow(file, appeal),
    );
  }
}

function follow(file: CaseFile, { appeal_id, sequence, status, revision, by, personal }: Appeal): void {
  const {
    latest,
    state: { appeals },
  } = file;
  if (!latest || sequence <= (appeals?.[appeal_id]?.sequence ?? 0)) return;
  file.amend({ appeals: { ...appeals, [appeal_id]: { sequence, is_open: status === 'pending' } } });
  if (status !== 'approved' || (latest.status !== 'hidden' && latest.status !== 'spam')) return;

  // The appeal was about one text. One that was written since has been read by nobody.
  const order =
    latest.revision === revision
      ? { status: 'visible' as const, reason: 'An appeal against its take-down was approved.' }
      : { status: 'held' as const, reason: 'An appeal was approved, but for an earlier revision.' };
  applyRuling(file, { ...order, note: personal.reason }, by);
}
