import { Database } from '@moderato/database';
import type { DomainEvent } from '@moderato/events';
import { PURGE_LANE } from '@moderato/tombstones';
import { Controller } from '@nestjs/common';
import { EventPattern, Payload } from '@nestjs/microservices';
import { Closer } from './closer';
import { ErasureRecords } from './erasure-records';

/** Follows the answers. This service's own events are news only to a schema that is being rebuilt. */
@Controller()
export class RecordsConsumer {
  constructor(
    private readonly database: Database,
    private readonly records: ErasureRecords,
    private readonly closer: Closer,
  ) {}

  @EventPattern('erasure.applied', PURGE_LANE)
  async onApplied(@Payload() events: DomainEvent<'erasure.applied'>[]): Promise<void> {
    for (const { data } of events) await this.records.answer(data);
    this.closer.wake();
  }

  @EventPattern('erasure.requested', PURGE_LANE)
  async onRequested(@Payload() events: DomainEvent<'erasure.requested'>[]): Promise<void> {
    for (const { site, data } of events) await this.records.add(this.database, site, data);
  }

  @EventPattern('erasure.closed', PURGE_LANE)
  async onClosed(@Payload() events: DomainEvent<'erasure.closed'>[]): Promise<void> {
    for (const { site, time, data } of events) {
      await this.records.add(this.database, site, data);
      await this.records.close(this.database, data, time);
    }
  }
}
