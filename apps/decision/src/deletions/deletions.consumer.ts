import type { DomainEvent } from '@moderato/events';
import { Controller } from '@nestjs/common';
import { EventPattern, Payload } from '@nestjs/microservices';
import { Cases, FOLLOW_UP_LANE } from '../cases/cases';
import { deleteCase } from './deletion';

@Controller()
export class DeletionsConsumer {
  constructor(private readonly cases: Cases) {}

  @EventPattern('comment.deleted', FOLLOW_UP_LANE)
  async onDeleted(@Payload() events: DomainEvent<'comment.deleted'>[]): Promise<void> {
    await this.cases.change(
      events.map(({ site, data }) => ({ site, id: data.comment_id, by: data.by })),
      (file, { by }) => deleteCase(file, by),
    );
  }
}
