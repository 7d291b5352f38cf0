import type { RecordedEvent } from '@moderato/archive';
import { EVENT_TYPES } from '@moderato/events';
import { EventBatchContext } from '@moderato/messaging';
import { Controller } from '@nestjs/common';
import { Ctx, EventPattern } from '@nestjs/microservices';
import { KnownErasures } from '../privacy/known-erasures';
import { Archiver } from './archiver';

@Controller()
export class ArchiveConsumer {
  constructor(
    private readonly archiver: Archiver,
    private readonly erasures: KnownErasures,
  ) {}

  @EventPattern(EVENT_TYPES)
  async onAnyEvent(@Ctx() { deliveries }: EventBatchContext): Promise<void> {
    await this.erasures.read();
    // As they were sent, so that fields of a later release are kept.
    return this.archiver.add(deliveries.map(({ json }) => json as RecordedEvent));
  }
}
