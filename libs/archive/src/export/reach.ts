import { isRecord } from '@moderato/policy';
import type { RecordedEvent } from '../chain/entry';
import { Recent } from './recent';

/**
 * What a reader of an export remembers. The writer keeps the same lists, and carries as context whatever a
 * decision needs beyond them. So memory is bounded, in whatever order the topics reached the archive.
 */
export class Reach<Scoring, Policy> {
  /** By `revisionOf`, from entries and from context. A decision takes its own. */
  readonly scorings = new Recent<string, Scoring>(1000);
  /** By version, from context alone. */
  readonly policies = new Recent<string, Policy>(8);
}

export function revisionOf({ subject, data }: RecordedEvent): string {
  return `${numeralOf(data.revision)} ${subject}`;
}

export function policyVersionOf({ data }: RecordedEvent): string {
  return numeralOf(data.policy_version);
}

/** For a field that should be a number. `String` would throw on some objects. */
export function numeralOf(value: unknown): string {
  return typeof value === 'number' ? String(value) : '?';
}

export function isAutomaticDecision({ type, data }: RecordedEvent): boolean {
  return type === 'comment.decided' && isRecord(data.automatic);
}
