import { messageOf } from '@moderato/settings';

export type JsonObject = Record<string, unknown>;

export function parseObject(text: string): { object: JsonObject } | { object?: never; cause: string } {
  try {
    const value: unknown = JSON.parse(text.trim());
    return isObject(value) ? { object: value } : { cause: 'the line is not a JSON object' };
  } catch (error) {
    return { cause: `broken JSON: ${messageOf(error)}` };
  }
}

/** `{"author": {"name": …}}` becomes `{"author.name": …}`, so that nested fields are found like columns. */
export function flatten(object: JsonObject): JsonObject {
  return Object.fromEntries(entriesOf(object, '', 3));
}

function entriesOf(object: JsonObject, prefix: string, depth: number): [string, unknown][] {
  return Object.entries(object).flatMap(([key, value]): [string, unknown][] =>
    isObject(value) && depth > 0 ? entriesOf(value, `${prefix}${key}.`, depth - 1) : [[prefix + key, value]],
  );
}

function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
