import type { EventType } from '@moderato/events';
import type { Environment } from '@moderato/settings';

const KEPT_FOR_GOOD: readonly EventType[] = [
  'site.configured',
  'staff.configured',
  'operator.configured',
  'comment.purged',
  'erasure.listed',
  'erasure.closed',
];

export function isKeptForGood(type: EventType): boolean {
  return KEPT_FOR_GOOD.includes(type);
}

/** Hours; -1 keeps events for good. */
export function readRetentionHours(environment: Environment): number {
  return environment.integer('MODERATO_EVENT_RETENTION_HOURS', { min: -1, max: 1_000_000 }) ?? 7 * 24;
}

/**
 * Configuration is never dropped: a service with an empty schema learns every site and policy from it. Nor is
 * a purge or an erasure, which in a quiet topic could go before the text that it erases.
 */
export function retentionHoursOf(type: EventType, configured: number): number {
  return isKeptForGood(type) ? -1 : configured;
}
