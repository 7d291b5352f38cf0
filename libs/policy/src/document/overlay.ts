/** A policy as its author wrote it: a preset, and the keys that differ from it. */
export type PolicyDocument = Record<string, unknown>;

export function isRecord(value: unknown): value is PolicyDocument {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Objects merge key by key. A list replaces the one below it, because its order matters. */
export function overlay(base: PolicyDocument, changes: PolicyDocument): PolicyDocument {
  const changed = Object.entries(changes).map(([key, value]): [string, unknown] => {
    const below = Object.hasOwn(base, key) ? base[key] : undefined;
    return [key, isRecord(below) && isRecord(value) ? overlay(below, value) : value];
  });
  return { ...base, ...Object.fromEntries(changed) };
}

export function mapValues<From, To>(
  record: Record<string, From>,
  change: (value: From, key: string) => To,
): Record<string, To> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value, key)]));
}

export function pick<Value>(record: Record<string, Value>, keys: string[]): Record<string, Value> {
  return Object.fromEntries(Object.entries(record).filter(([key]) => keys.includes(key)));
}
