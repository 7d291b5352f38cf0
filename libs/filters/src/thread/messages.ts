import type { CommentSubmitted } from '@moderato/events';
import type { FilterConfig } from '@moderato/policy';
import type { Finding } from '../chain/filter';

/** The filters whose work is reading the text. */
export const READERS = ['model', 'campaigns', 'heuristics', 'links', 'words'] as const;

export type ReaderConfig = Extract<FilterConfig, { use: (typeof READERS)[number] }>;

/** The readers of one chain. */
export interface Recipe {
  site: { slug: string; url: string | null };
  configs: ReaderConfig[];
}

/** Recipes and models are sent once, under a number, and dropped when the sender no longer has them. */
export interface Request {
  dropped: number[];
  recipes: [id: number, recipe: Recipe][];
  models: [id: number, model: { version: number; weights: string }][];
  jobs: { recipe: number; model?: number; comment: CommentSubmitted }[];
}

/** Campaigns get a fingerprint, since their memory is in the database. */
export interface Reading {
  finding?: Finding;
  fingerprint?: { sketch?: string; domains: string[] };
  error?: { message: string; stack?: string; isForeseen: boolean };
}

/** For each job, and each of its configs. */
export type Answer = Reading[][];
