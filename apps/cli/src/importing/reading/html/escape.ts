const ADDRESS = /(https?:\/\/[^\s<>*`\\[\]]+)/i;
// Only where it would be taken for markup, since moderators and sites also read the text as it is stored.
const INLINE_MARKS =
  /\\(?![\p{L}\p{N} ])|`|(?<! )\*|\*(?! )|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|~(?=~)|(?<=~)~|\](?=\()/gu;
const BLOCK_MARKS = /\n(?:(>|[-+](?= |$))|(\d{1,9})([.)])(?= |$))/gm;

/** Markdown that shows as this text. */
export function escaped(text: string, startsLine: boolean): string {
  const inline = text
    .split(ADDRESS)
    .map((part, at) => (at % 2 === 1 ? part : part.replace(INLINE_MARKS, '\\$&')))
    .join('');
  return `${startsLine ? '\n' : ' '}${inline}`.replace(BLOCK_MARKS, '\n$2\\$1$3').slice(1);
}
