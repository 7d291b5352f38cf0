/** What is wrong with one part of a document. `pointer` is a JSON Pointer to that part. */
export interface Fault {
  pointer: string;
  detail: string;
}

const MAX_DEPTH = 32;
// As keys, these would reach an object's prototype when the document is copied or merged.
const RESERVED_KEYS = new Set(['__proto__', 'constructor']);

export function pointerTo(path: readonly PropertyKey[]): string {
  return path.map((key) => `/${String(key).replaceAll('~', '~0').replaceAll('/', '~1')}`).join('');
}

/** The first thing in parsed input that Postgres would refuse or UTF-8 would mangle. */
export function findUnstorable(value: unknown, depth = 0): Fault | undefined {
  if (typeof value === 'string') {
    if (value.includes('\0')) return fault('contains a NUL character (U+0000)');
    return value.isWellFormed() ? undefined : fault('contains a lone surrogate, which is not valid Unicode');
  }
  if (typeof value !== 'object' || value === null) return undefined;
  if (depth >= MAX_DEPTH) return fault(`is nested deeper than ${MAX_DEPTH} levels`);

  for (const [key, member] of Object.entries(value)) {
    if (RESERVED_KEYS.has(key)) return fault(`has the reserved key "${key}"`);
    const found = findUnstorable(key) ?? findUnstorable(member, depth + 1);
    if (found) return { ...found, pointer: toStorable(pointerTo([key])) + found.pointer };
  }
  return undefined;
}

function fault(detail: string): Fault {
  return { pointer: '', detail };
}

/** Replaces what cannot be stored with U+FFFD, for text that must be kept whatever it holds. */
export function toStorable(text: string): string {
  return text.toWellFormed().replaceAll('\0', '\uFFFD');
}
