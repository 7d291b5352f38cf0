import type { DomainEvent } from '@moderato/events';
import { BaseRpcContext } from '@nestjs/microservices';
import type { DeliveredRecord } from '../transport';

export interface Delivery {
  event: DomainEvent;
  record: DeliveredRecord;
}

/** A handler's `@Ctx()`: each event with the record it came in, which also holds fields unknown to us. */
export class EventBatchContext extends BaseRpcContext<[Delivery[]]> {
  get deliveries(): Delivery[] {
    return this.args[0];
  }
}
