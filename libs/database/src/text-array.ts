const TEXT_TYPE = 25;
const HEADER_BYTES = 20;

/** A `text[]` parameter in Postgres's binary form, which neither side has to escape or to parse. */
export function textArray(items: readonly (string | null)[]): Buffer {
  const size = items.reduce((sum, item) => sum + 4 + Buffer.byteLength(item ?? ''), HEADER_BYTES);
  const bytes = Buffer.allocUnsafe(size);
  let at = 0;
  // The dimensions, whether it has nulls, the type, the length and the lower bound.
  for (const field of [1, Number(items.includes(null)), TEXT_TYPE, items.length, 1]) {
    at = bytes.writeInt32BE(field, at);
  }
  for (const item of items) {
    const length = item === null ? -1 : bytes.write(item, at + 4);
    at = bytes.writeInt32BE(length, at) + Math.max(0, length);
  }
  return bytes;
}

/** One such parameter for each field, for `unnest`. */
export function textColumns<Field extends string>(
  rows: readonly Record<Field, string | null>[],
  fields: readonly Field[],
): Buffer[] {
  return fields.map((field) => textArray(rows.map((row) => row[field])));
}
