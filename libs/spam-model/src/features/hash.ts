import { BUCKETS, SIGNAL_BUCKETS } from './space';

export const EMPTY_HASH = 0x811c9dc5 | 0;

/** One step of FNV-1a. */
export const extend = (hash: number, code: number): number => Math.imul(hash ^ code, 0x01000193);

/** The hash of one thing followed by another. */
export const join = (first: number, second: number): number =>
  Math.imul(first ^ (first >>> 15), 0x2c1b3c6d) ^ second;

export function hashOf(text: string): number {
  let hash = EMPTY_HASH;
  for (let at = 0; at < text.length; at++) hash = extend(hash, text.charCodeAt(at));
  return hash;
}

export function bucketOf(hash: number): number {
  const mixed = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  const bucket = (mixed ^ (mixed >>> 13)) & (BUCKETS - 1);
  return bucket < SIGNAL_BUCKETS ? bucket + SIGNAL_BUCKETS : bucket;
}
