import { MAX_CAMPAIGN_SIZE } from '@moderato/policy';
import type { Sketch } from './sketch';

/** Room for repeats by one author among the latest. */
export const LATEST_PER_KEY = 2 * MAX_CAMPAIGN_SIZE;

/** A comment as campaigns know it: by hashes alone. */
export interface Sighting {
  comment_id: string;
  author: string;
  target: string;
  sketch: Sketch | undefined;
}

export interface SightingQuery {
  sighting: Sighting;
  keys: string[];
  at: string;
  windowHours: number;
  /** A dry run looks, and leaves no trace. */
  isRecorded: boolean;
}

/** The memory that all scoring workers share. */
export interface Sightings {
  /** Files the comment under its keys, and returns the latest others that were filed under them in the window. */
  exchange(query: SightingQuery): Promise<(Sighting & { key: string })[]>;
}
