import { createEvent, type DomainEvent } from '@moderato/events';
import { CONFIGURATION_LANE, Outbox } from '@moderato/messaging';
import { ErasureStore, PersonSeal } from '@moderato/privacy';
import { Controller } from '@nestjs/common';
import { EventPattern, Payload } from '@nestjs/microservices';
import { identify } from './identify';

/** Only comments tie a member to an address, so it is this service that tells the others who is meant. */
@Controller()
export class ErasureRequestsConsumer {
  constructor(
    private readonly seal: PersonSeal,
    private readonly store: ErasureStore,
    private readonly outbox: Outbox,
  ) {}

  @EventPattern('erasure.requested', CONFIGURATION_LANE)
  async onRequested(@Payload() events: DomainEvent<'erasure.requested'>[]): Promise<void> {
    for (const { site, traceparent, data } of events) {
      const { erasure_id: id, requested_at, personal } = data;
      await this.outbox.transaction(async (transaction, emit) => {
        const person = await identify(transaction, site, this.seal.open(id, personal.sealed_person));
        const sealed = person ? this.seal.seal(id, person) : null;
        if (!(await this.store.open(transaction, { id, site, traceparent }, requested_at, sealed))) return;
        const answer = {
          erasure_id: id,
          requested_at,
          personal: sealed === null ? null : { sealed_person: sealed },
        };
        emit(createEvent('intake', 'erasure.identified', { site, subject: id, traceparent, data: answer }));
      });
    }
  }
}
