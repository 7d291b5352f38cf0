import type { ReadOptions } from '../comment-files';

export const TARGET_ID_RULES = ['id', 'path', 'url', 'slug'] as const;

export interface TimeOptions {
  timezone?: string;
  dateOrder?: 'dmy' | 'mdy';
}

/** How a file's comments are read. */
export interface Reading extends ReadOptions, TimeOptions {
  targetType: string;
  targetId?: string;
  targetIdFrom?: (typeof TARGET_ID_RULES)[number];
  privatePages?: boolean;
  authorIds?: 'keep' | 'drop';
  status: 'visible' | 'held' | 'spam' | 'hidden';
  markup?: 'html' | 'markdown';
  source?: string;
}

export interface ImportOptions extends Omit<Reading, 'onNotice'> {
  site: string;
  url: string;
  teach: boolean;
  dryRun?: boolean;
  json?: boolean;
  strict?: boolean;
}
