import { matchesOf, type Span } from '@moderato/text';

export interface Anchor {
  destination: Span;
  label: Span | undefined;
  /** BBCode supplies the scheme. Elsewhere a destination without one is a relative address. */
  isAlwaysExternal: boolean;
}

const MARKDOWN = /(?:\[(?<label>[^[\]]*))?\]\( ?<?(?<to>[^\s()<>]+)/dg;
const HTML =
  /<a[\s/](?:[^<>]*?[\s"'/])?href ?= ?["']? ?(?<to>[^\s"'<>]+)[^<>]*(?:>(?<label>(?:(?!<\/?a\b).)*))?/dgi;
const BBCODE =
  /\[(?:url|link) ?(?:= ?["']?|\] ?)(?<to>[^\s"'[\]]+)(?:["']?\](?<label>(?:(?!\[\/?(?:url|link)).)*))?/dgi;
const TAG = /<\/?[a-z][a-z\d-]*(?::[a-z]+)?(?:[\s/][^>]*)?>/gi;

/** Markdown, HTML and BBCode links in a text of one line: in order, and with destinations apart. */
export function anchorsIn(text: string): Anchor[] {
  if (!text.includes(']') && !text.includes('<')) return [];
  const anchors = [MARKDOWN, HTML, BBCODE].flatMap((syntax) =>
    matchesOf(text, syntax).map(({ indices }) => ({
      destination: spanOf(indices?.groups?.to ?? [0, 0]),
      label: indices?.groups?.label && spanOf(indices.groups.label),
      isAlwaysExternal: syntax === BBCODE,
    })),
  );
  let reach = 0;
  return anchors
    .sort((one, other) => one.destination.start - other.destination.start)
    .filter(({ destination: { start, end } }) => {
      if (start < reach) return false;
      reach = end;
      return true;
    });
}

export function tagsIn(text: string): string[] {
  // Past the last ">", each "<a " would be read to the end in vain.
  return text.slice(0, text.lastIndexOf('>') + 1).match(TAG) ?? [];
}

function spanOf([start, end]: [number, number]): Span {
  return { start, end };
}
