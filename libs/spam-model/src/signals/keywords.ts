import type { Address } from '../reading/address';
import { wordAt, type Words } from '../reading/words';

const MAX_WORDS = 8;
const MIN_LETTERS = 3;

/** The share of a short phrase's words that an address spells out. */
export function shareInAddress(phrase: Words, { words }: Address): number {
  const parts = phrase.hashes
    .slice(0, MAX_WORDS)
    .map((_, index) => wordAt(phrase, index))
    .filter((word) => word.length >= MIN_LETTERS);
  return parts.length === 0 ? 0 : parts.filter((word) => words.text.includes(word)).length / parts.length;
}

export const haveSameWords = (one: Words, other: Words): boolean =>
  one.hashes.length > 0 &&
  one.hashes.length === other.hashes.length &&
  one.hashes.every((hash, at) => hash === other.hashes[at]);
