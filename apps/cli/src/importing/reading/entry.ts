import type { portableComment } from '@moderato/events';
import { UserError } from '@moderato/settings';
import { oneLine } from '@moderato/text';
import { hash } from 'node:crypto';
import type { z } from 'zod';

export type Format = 'WordPress' | 'Disqus' | 'CSV' | 'JSON Lines';

type Given = z.input<typeof portableComment>;
export type Placement = Pick<Given, 'target_type' | 'target_id' | 'target'>;
export type Draft = Omit<Given, keyof Placement | 'created_at'> &
  Partial<Placement> & { created_at?: string };

export interface Found {
  kind: 'comment';
  line: number;
  draft: Draft;
  /** The key of the page that says where it goes, which may come later. */
  page?: string;
}

export interface Skipped {
  kind: 'skipped';
  line: number;
  reason: string;
  detail: string;
}

export interface Page {
  kind: 'page';
  key: string;
  /** Or why its comments are skipped. */
  placement: Placement | Pick<Skipped, 'reason' | 'detail'>;
}

/** What every format is read into. */
export type Entry = Found | Page | Skipped;

/** Thrown while a comment is read, to leave out that one. */
export class Skip extends Error {
  constructor(
    readonly reason: string,
    detail: string,
  ) {
    super(oneLine(detail));
  }
}

export function commentAt(line: number, read: () => Draft, page?: string): Found | Skipped {
  try {
    return { kind: 'comment', line, draft: read(), page };
  } catch (error) {
    if (error instanceof Skip) return { kind: 'skipped', line, reason: error.reason, detail: error.message };
    throw error instanceof UserError ? new UserError(`line ${line}: ${error.message}`) : error;
  }
}

/** The same in every run, which is what makes a second one add nothing. Never change it. */
export function originId(...parts: (string | undefined)[]): string {
  return hash('sha256', JSON.stringify(parts))
    .slice(0, 32)
    .replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
}
