import { checkEvent, parseJson } from '@moderato/events';
import type { DeliveredRecord } from '../transport';
import type { Failure } from './dead-letter';
import type { Delivery } from './event-batch-context';

/** Standalone, all groups get the very same record, and so share one reading of it. No handler may change an event. */
const readings = new WeakMap<DeliveredRecord, Omit<Delivery, 'record'>>();

/** An event that stands twice in the batch is kept once. */
export function readAll(records: DeliveredRecord[]): { deliveries: Delivery[]; invalid: Failure[] } {
  const deliveries = new Map<string, Delivery>();
  const invalid: Failure[] = [];
  for (const record of records) {
    try {
      const { event, json } = readings.get(record) ?? read(record);
      deliveries.set(event.id, { event, json, record });
    } catch (error) {
      invalid.push({ record, error, attempts: 1 });
    }
  }
  return { deliveries: [...deliveries.values()], invalid };
}

function read(record: DeliveredRecord): Omit<Delivery, 'record'> {
  const json = parseJson(record.value);
  const reading = { json, event: checkEvent(record.topic, json) };
  readings.set(record, reading);
  return reading;
}
