import type { DomainEvent } from '@moderato/events';
import { Controller } from '@nestjs/common';
import { EventPattern, Payload } from '@nestjs/microservices';
import { Cases, FOLLOW_UP_LANE } from '../cases/cases';
import { noteLabel } from './labels';

/** What a moderator did in the site's own software becomes a ruling here. */
@Controller()
export class LabelsConsumer {
  constructor(private readonly cases: Cases) {}

  @EventPattern('comment.labelled', FOLLOW_UP_LANE)
  async onLabelled(@Payload() events: DomainEvent<'comment.labelled'>[]): Promise<void> {
    await this.cases.change(
      events.map(({ id: event_id, site, traceparent, data }) => ({
        site,
        id: data.comment_id,
        traceparent,
        event_id,
        data,
      })),
      (file, { event_id, data: { label, by } }) => noteLabel(file, { event_id, label, by }),
    );
  }
}
