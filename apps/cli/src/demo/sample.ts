import type { operations } from '@moderato/client';

type Reaction = operations['reactToComment']['requestBody']['content']['application/json']['type'];

/** A sample comment, and what becomes of it. */
export interface Sample {
  /** A handle, which is a member's id too. */
  by: string;
  text: string;
  /** A guest has a name and no id. */
  as?: 'guest' | 'moderator';
  /** The article's id, if it is not the one at `/demo`. */
  on?: string;
  reactions?: Partial<Record<Reaction, number>>;
  /** Their reasons. */
  reports?: string[];
  ruling?: { status: 'visible' | 'spam' | 'hidden'; reason?: string };
  ban?: { reason: string; duration_hours: number; appeal?: string };
  replies?: Sample[];
}
