import { Database } from '@moderato/database';
import type { DomainEvent } from '@moderato/events';
import { CONFIGURATION_LANE } from '@moderato/messaging';
import { Controller } from '@nestjs/common';
import { EventPattern, Payload } from '@nestjs/microservices';
import { ErasureStore } from './erasure-store';
import { ErasureWorker } from './erasure-worker';

/** Only takes note, and ahead of any backlog of comments. The worker does the rest. */
@Controller()
export class ErasuresConsumer {
  constructor(
    private readonly database: Database,
    private readonly store: ErasureStore,
    private readonly worker: ErasureWorker,
  ) {}

  @EventPattern('erasure.identified', CONFIGURATION_LANE)
  async onIdentified(@Payload() events: DomainEvent<'erasure.identified'>[]): Promise<void> {
    for (const { site, traceparent, data } of events) {
      const { erasure_id: id, requested_at, personal } = data;
      await this.store.open(
        this.database,
        { id, site, traceparent },
        requested_at,
        personal?.sealed_person ?? null,
      );
    }
    this.worker.wake();
  }

  @EventPattern('erasure.listed', CONFIGURATION_LANE)
  async onListed(@Payload() events: DomainEvent<'erasure.listed'>[]): Promise<void> {
    for (const { site, data } of events) {
      const { erasure_id: id, kind, ids } = data;
      await this.database.transaction((transaction) => this.store.list(transaction, { id, site }, kind, ids));
    }
    this.worker.wake();
  }

  @EventPattern('erasure.closed', CONFIGURATION_LANE)
  async onClosed(@Payload() events: DomainEvent<'erasure.closed'>[]): Promise<void> {
    for (const { site, data } of events)
      await this.store.close({ id: data.erasure_id, site }, data.requested_at);
  }
}
