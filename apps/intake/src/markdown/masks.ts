/** Stands for a masking asterisk while Markdown is parsed: a noncharacter, which parses as a letter does. */
export const MASK = '\uFDD0';

export function withoutMasks(text: string): string {
  return text.replaceAll(MASK, '\uFFFD');
}

/**
 * Tells the asterisks that hide a word from those that the author typed. A typed one between two that hide
 * is part of the word, as in "f*ck"; those around a word stay markup.
 */
export function markMasks(original: string, masked: string): string {
  const typed = Array.from(original);
  const marked = Array.from(withoutMasks(masked));
  let lastMask: number | undefined;
  for (const [at, character] of marked.entries()) {
    if (character !== '*') {
      lastMask = undefined;
    } else if (typed[at] !== '*') {
      marked.fill(MASK, lastMask ?? at, at + 1);
      lastMask = at;
    }
  }
  return marked.join('');
}
