import { checkEvent, parseJson } from '@moderato/events';
import type { DeliveredRecord } from '../transport';
import type { Failure } from './dead-letter';
import type { Delivery } from './event-batch-context';

/** Standalone, all groups get the very same record, and so share one reading of it. No handler may change an event. */
type SharedRecord = DeliveredRecord & { delivery?: Delivery };

/** An event that stands twice in the batch is kept once. */
export function readAll(records: SharedRecord[]): { deliveries: Delivery[]; invalid: Failure[] } {
  const deliveries = new Map<string, Delivery>();
  const invalid: Failure[] = [];
  for (const record of records) {
    try {
      record.delivery ??= read(record);
      deliveries.set(record.delivery.event.id, record.delivery);
    } catch (error) {
      invalid.push({ record, error, attempts: 1 });
    }
  }
  return { deliveries: [...deliveries.values()], invalid };
}

function read(record: DeliveredRecord): Delivery {
  const json = record.event ?? parseJson(record.value);
  return { json, event: checkEvent(record.topic, json), record };
}
