import type { Comment } from '../calls/shapes';

/** `id` is the same each time that one delivery is sent. */
export type WebhookEvent = WebhookPayload & { id: string; timestamp: string; site: string };

/** Narrow it by `type`. A later release may add types and fields. */
export type WebhookPayload =
  | { type: `comment.${'published' | 'held' | 'spam' | 'hidden' | 'rejected'}`; data: Decision }
  | { type: 'comment.reported'; data: Report }
  | { type: 'comment.deleted'; data: Deletion }
  | { type: `ban.${'created' | 'lifted' | 'deleted'}`; data: Ban }
  | { type: `appeal.${'filed' | 'approved' | 'rejected'}`; data: Appeal }
  | { type: 'webhook.test'; data: object };

type Status = Comment['status'];

interface Actor {
  kind: string;
  name: string;
}

/** Of two about one comment, the higher `revision` and then `sequence` is the later. */
interface Decision {
  comment_id: string;
  revision: number;
  sequence: number;
  status: Status;
  /** Set when a moderator changed the status. */
  previous_status: Status | null;
  target: { type: string; id: string; title: string | null; url: string | null };
  parent_id: string | null;
  author: { id: string | null; name: string | null };
  content: string;
  /** What readers see, if words were masked. */
  masked_content: string | null;
  spam_score: number;
  reasons: string[];
  by: Actor;
  created_at: string;
}

interface Report {
  comment_id: string;
  revision: number;
  report_id: string;
  reporter_id: string;
  reason: string | null;
}

interface Deletion {
  comment_id: string;
  previous_status: Status;
  /** The comment above it whose deletion took it along. */
  with_comment_id: string | null;
  by: Actor;
}

interface Ban {
  ban_id: string;
  sequence: number;
  /** `user`, `email` or `network`. */
  kind: string;
  user_id: string | null;
  comment_id: string | null;
  all_sites: boolean;
  shadow: boolean;
  since: string;
  until: string | null;
  reason: string;
  by: Actor;
}

interface Appeal {
  appeal_id: string;
  sequence: number;
  user_id: string;
  /** Null for an appeal against a ban. */
  comment_id: string | null;
  message: string;
  reason: string | null;
  filed_at: string;
  by: Actor;
}
