import { createHash } from 'node:crypto';
import { z } from 'zod';
import { canonical } from '../chain/canonical';
import type { Entry } from '../chain/entry';
import { signedSchema } from '../signing/signatures';

export const EXPORT_VERSION = 1;

export const headerSchema = z.object({
  kind: z.literal('header'),
  version: z.int(),
  archive: z.string(),
  chain: z.string(),
  time: z.iso.datetime(),
  from: z.iso.datetime().nullable(),
  to: z.iso.datetime().nullable(),
  first: z.int().describe('The number of the first entry.'),
  last: z.int().describe('The number of the last.'),
  previous: z.string().describe('The hash of the entry before the first.'),
  head: z.object({ length: z.int(), hash: z.string() }).describe('Where the whole chain ended.'),
  keys: z.array(z.string()).describe("The instance's public keys."),
});

export const closingSchema = z.object({
  kind: z.literal('end'),
  lines: z.int().describe('Between the header and this one.'),
  digest: z.string(),
  ...signedSchema.shape,
});

export type Header = z.infer<typeof headerSchema>;
export type Closing = z.infer<typeof closingSchema>;

/**
 * An `entry` stands in its place. `context` is a copy of one that the next entries need: a policy, a scoring
 * event or an erasure. A `stray` is a row of the site that has no place in its chain.
 */
export const ENTRY_KINDS = ['entry', 'context', 'stray'] as const;

export interface EntryLine extends Entry {
  kind: (typeof ENTRY_KINDS)[number];
  position: number;
  /** Set by the reader of a file. */
  line?: number;
}

/** A checkpoint that the archive holds, and so is not to be trusted to be one. */
export interface CheckpointLine {
  kind: 'checkpoint';
  hash: string;
  line?: number;
}

export type BodyLine = EntryLine | CheckpointLine;

/** What the closing line signs: the header, and which lines came in which order. */
export class ExportDigest {
  lines = 0;
  private readonly sum = createHash('sha256');

  constructor(header: Header) {
    this.sum.update(canonical(header));
  }

  add({ kind, hash }: Pick<BodyLine, 'kind' | 'hash'>): void {
    this.lines++;
    this.sum.update(`\n${kind} ${hash}`);
  }

  finish(): string {
    return this.sum.digest('hex');
  }
}
