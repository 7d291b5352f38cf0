import { isRecord } from '@moderato/policy';
import type { Comparison } from './engine';
import type { Difference } from './replay-report';

const MAX_DIFFERENCES = 20;
const MAX_VALUE_LENGTH = 1000;

export function differencesIn({ recorded, derived }: Comparison): Difference[] {
  const found: Difference[] = [];
  for (const name in derived) {
    if (!isSame(recorded[name], derived[name])) found.push(...narrowed(name, recorded[name], derived[name]));
  }
  return found.slice(0, MAX_DIFFERENCES);
}

/** Unlike `isDeepStrictEqual`, and like JSON, it takes -0 for 0 and an undefined field for none. */
function isSame(one: unknown, other: unknown): boolean {
  if (one === other) return true;
  if (Array.isArray(one) && Array.isArray(other)) {
    return one.length === other.length && one.every((item, at) => isSame(item, other[at]));
  }
  if (!isRecord(one) || !isRecord(other)) return false;
  for (const key in one) if (!isSame(one[key], other[key])) return false;
  for (const key in other) if (!(key in one) && other[key] !== undefined) return false;
  return true;
}

/** Down to the fields that differ, so that one score does not print every report. */
function narrowed(field: string, recorded: unknown, derived: unknown): Difference[] {
  if (isSame(recorded, derived)) return [];
  if (isRecord(recorded) && isRecord(derived)) {
    const keys = Object.keys({ ...recorded, ...derived });
    return keys.flatMap((key) => narrowed(`${field}.${key}`, recorded[key], derived[key]));
  }
  if (Array.isArray(recorded) && Array.isArray(derived) && recorded.length === derived.length) {
    if (recorded.some(isRecord))
      return recorded.flatMap((item, at) => narrowed(`${field}.${at}`, item, derived[at]));
  }
  return [{ field, recorded: shortened(recorded), derived: shortened(derived) }];
}

function shortened(value: unknown = null): unknown {
  const text = JSON.stringify(value);
  return text.length > MAX_VALUE_LENGTH ? `${text.slice(0, MAX_VALUE_LENGTH).toWellFormed()}…` : value;
}
