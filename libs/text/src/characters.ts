const SURROGATE_PAIR = /[\uD800-\uDBFF][\uDC00-\uDFFF]/g;
const BREAKS_AND_CONTROLS = /[\s\p{Cc}\u202A-\u202E\u2066-\u2069]+/gu;

/** Unicode code points, as Postgres and JSON Schema count them: an emoji is one, not two. */
export function characterCount(text: string): number {
  return text.length - (text.match(SURROGATE_PAIR)?.length ?? 0);
}

/** At most `limit` characters, ending in an ellipsis when cut, and never in half an emoji. */
export function excerpt(text: string, limit: number): string {
  if (characterCount(text) <= limit) return text;
  const kept = Array.from(text.slice(0, limit * 2)).slice(0, limit - 1);
  return `${kept.join('')}…`;
}

/** Text for a mail header or a terminal row: no line breaks, escape codes or direction overrides. */
export function oneLine(text: string): string {
  return text.replace(BREAKS_AND_CONTROLS, ' ').trim();
}

export function plural(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}
