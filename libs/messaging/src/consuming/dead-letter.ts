import { createEvent, type DomainEvent } from '@moderato/events';
import { messageOf } from '@moderato/settings';
import { toStorable } from '@moderato/text';
import type { DeliveredRecord } from '../transport';

// Escaping can make JSON six times longer, and the letter must itself fit in a record.
const MAX_VALUE_LENGTH = 1_000_000;
const MAX_KEY_LENGTH = 500;
const MAX_ERROR_LENGTH = 2000;

export const MAX_ATTEMPTS = 3;

export interface Failure {
  record: DeliveredRecord;
  error: unknown;
  attempts: number;
  traceparent?: string;
}

export function deadLetterOf(
  { record, error, attempts, traceparent }: Failure,
  { service, group }: { service: string; group: string },
): DomainEvent<'event.dead-lettered'> {
  const value = toStorable(record.value.slice(0, MAX_VALUE_LENGTH));
  const key = toStorable(record.key.slice(0, MAX_KEY_LENGTH));
  return createEvent(service, 'event.dead-lettered', {
    // The record's own, so that purging a comment finds its letters.
    subject: key || group,
    traceparent,
    data: {
      consumer: group,
      topic: record.topic,
      position: record.position,
      attempts,
      intact: value === record.value,
      personal: {
        key,
        value,
        error: toStorable(messageOf(error).slice(0, MAX_ERROR_LENGTH)),
      },
    },
  });
}
