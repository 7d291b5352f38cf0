import type { Author } from '@moderato/events';

/** One spelling for every case, whatever the database's locale. By way of capitals, so that ß is ss. */
export function folded(text: string): string {
  return text.toUpperCase().toLowerCase().replaceAll('ς', 'σ').replaceAll('ß', 'ss').normalize('NFC');
}

export function searchTextOf({ content, author }: { content: string; author: Author }): string {
  return folded([content, author.name, author.email, author.ip].join('\n'));
}

/** Each run of three bytes, as a number. A text has all the trigrams of any part of it, in any script. */
export function trigramsOf(text: string): number[] {
  const bytes = Buffer.from(text);
  const trigrams = new Set<number>();
  for (let at = 0; at + 3 <= bytes.length; at++) trigrams.add(bytes.readUIntBE(at, 3));
  return [...trigrams];
}
