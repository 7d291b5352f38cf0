import type { Span } from '@moderato/text';

/** The spans that lie wholly inside none of the covers. */
export function uncovered(spans: Span[], covers: Span[]): Span[] {
  if (covers.length === 0) return spans;
  const waiting = covers.toSorted((one, other) => other.start - one.start);
  let reach = 0;
  return inOrder(spans).filter(({ start, end }) => {
    while ((waiting.at(-1)?.start ?? Infinity) <= start) reach = Math.max(reach, waiting.pop()?.end ?? 0);
    return end > reach;
  });
}

/** In order, with those that overlap joined into one. */
export function merged(spans: Span[]): Span[] {
  if (spans.length < 2) return spans;
  const joined: Span[] = [];
  for (const { start, end } of inOrder(spans)) {
    const last = joined.at(-1);
    if (last && start < last.end) last.end = Math.max(last.end, end);
    else joined.push({ start, end });
  }
  return joined;
}

/** An asterisk for each code point in the spans, which must be merged. */
export function withAsterisks(text: string, spans: Span[]): string {
  const parts = spans.map(
    ({ start, end }, at) =>
      text.slice(spans[at - 1]?.end ?? 0, start) + text.slice(start, end).replace(/./gsu, '*'),
  );
  return parts.join('') + text.slice(spans.at(-1)?.end ?? 0);
}

function inOrder(spans: Span[]): Span[] {
  return spans.toSorted((one, other) => one.start - other.start);
}
