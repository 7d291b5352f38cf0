import type { DomainEvent } from '@moderato/events';
import { BaseRpcContext } from '@nestjs/microservices';
import type { DeliveredRecord } from '../transport';

export interface Delivery {
  event: DomainEvent;
  /** Also has the fields that are unknown to us. */
  json: unknown;
  record: DeliveredRecord;
}

/** A handler's `@Ctx()`: each event with the record it came in. */
export class EventBatchContext extends BaseRpcContext<[Delivery[]]> {
  get deliveries(): Delivery[] {
    return this.args[0];
  }
}
