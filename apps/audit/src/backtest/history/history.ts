import { commentDecided, type CommentDecided } from '@moderato/events';
import type { Policy } from '@moderato/policy';

/** An automatic decision. */
export type Decision = CommentDecided & {
  automatic: NonNullable<CommentDecided['automatic']>;
  /** Whether the author's IP address has been erased, apart from the text. */
  lacksAddress: boolean;
};

export type Step =
  | { kind: 'decision'; data: Decision }
  /** By a moderator, or by reports. */
  | { kind: 'change'; data: CommentDecided }
  | { kind: 'removal'; data: { comment_id: string } };

/** What one site's comments went through, from the archive or from an export. */
export interface History {
  site: { slug: string; url: string | null };
  /** Oldest first. A decision stands at the moment when its text was written. */
  steps: AsyncIterable<Step> | Iterable<Step>;
  /** How many of the decisions only lead up to the period, and how many lie in it. */
  leadIn: number;
  total: number;
  /** How many more the period has, beyond the limit. */
  overLimit: number;
  /** Whether a moderator had ruled before the first step. */
  hasEarlierRulings: boolean;
  policyAt(version: number): Promise<Policy | undefined>;
}

export interface ArchivedStep {
  /** One of `STEP_TYPES`. */
  event: { type: string; subject: string; data: unknown };
  personal: unknown;
  lacksAddress: boolean;
}

export const STEP_TYPES = ['comment.decided', 'comment.deleted', 'comment.purged'];

const NO_TEXT: CommentDecided['personal'] = {
  content: '',
  author: { name: null, email: null, url: null, ip: null, user_agent: null },
  owner_email: null,
  masked: null,
  note: null,
};

const withoutText = commentDecided.omit({ personal: true });

export function isErased({ personal }: CommentDecided): boolean {
  return personal === NO_TEXT;
}

/** The schema fills in the fields that an event is too old to have. */
export function stepOf({ event, personal, lacksAddress }: ArchivedStep): Step {
  if (event.type !== 'comment.decided') return { kind: 'removal', data: { comment_id: event.subject } };
  const { automatic, ...rest } = withoutText.parse(event.data);
  const data = { ...rest, personal: personal ? commentDecided.shape.personal.parse(personal) : NO_TEXT };
  return automatic
    ? { kind: 'decision', data: { ...data, automatic, lacksAddress } }
    : { kind: 'change', data: { ...data, automatic } };
}
