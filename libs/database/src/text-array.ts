const TEXT_TYPE = 25;
/** Up to here, a loop over plain ASCII is quicker than a call into Node. */
const SHORT_TEXT = 20;
const scratch = Buffer.allocUnsafeSlow(256 * 1024);

/** A `text[]` parameter in Postgres's binary form, which neither side has to escape or to parse. */
export function textArray(items: readonly (string | null)[]): Buffer {
  // The dimensions, whether it has nulls, the type, the length and the lower bound.
  const header = [1, Number(items.includes(null)), TEXT_TYPE, items.length, 1];
  // Measuring a text takes as long as writing it, so each gets the most room that it could need.
  const room = items.reduce((sum, item) => sum + 4 + 3 * (item?.length ?? 0), 4 * header.length);
  const bytes = room > scratch.length ? Buffer.allocUnsafe(room) : scratch;
  let at = header.reduce((at, field) => bytes.writeInt32BE(field, at), 0);
  for (const item of items) {
    const length = item === null ? -1 : write(item, bytes, at + 4);
    at = bytes.writeInt32BE(length, at) + Math.max(0, length);
  }
  return bytes === scratch ? Buffer.from(bytes.subarray(0, at)) : bytes.subarray(0, at);
}

function write(text: string, bytes: Buffer, at: number): number {
  if (text.length > SHORT_TEXT) return bytes.write(text, at);
  for (let place = 0; place < text.length; place++) {
    const code = text.charCodeAt(place);
    if (code > 0x7f) return bytes.write(text, at);
    bytes[at + place] = code;
  }
  return text.length;
}
