import type { CommentStatus } from '@moderato/policy';
import type { Job } from '../lanes/job-table';
import type { Content } from '../mail/content';
import type { Standing } from '../standings/standing';
import type { Quote } from '../standings/quotes';

/** The `list` of what a site's moderators are told. A subscriber's is the id of their subscription. */
export const MODERATORS_LIST = 'moderators';

/** Ends in a button whose URL signs its reader in, so it is opened only when the mail goes. */
export interface SealedLetter {
  content: Content;
  label: string;
  sealed_link: string;
  sealed_for: string;
  expires_at: string;
}

/** What a mail is about. Those about a comment are written when they go, from the comment as it is then. */
export type Matter =
  | { kind: 'held' | 'published' | 'digest'; letter?: null }
  | { kind: 'appeal'; letter: { user_id: string; message: string } }
  | { kind: 'statement' | 'confirmation'; letter: Content }
  | { kind: 'access'; letter: SealedLetter };

export type NewDelivery = Matter & {
  site: string;
  /** A recipient gets one mail for each. */
  occasion: string;
  recipient: string;
  /** What is on one list can share a digest. */
  list?: string;
  /** The digest that the recipient has chosen to wait for. */
  digest_at?: Date;
  comment_id?: string | null;
  /** It is dropped unless its comment has one of these statuses, and this revision, when it is due. */
  while_status?: CommentStatus[];
  while_revision?: number;
};

export type Delivery = Job &
  Matter & { site: string; recipient: string; list: string | null; comment_id: string | null };

/** One piece of news in a mail to a list. */
export type Entry =
  | { kind: 'held' | 'published'; quote: Quote; standing: Standing }
  | (Extract<Matter, { kind: 'appeal' }> & { comment_id: string | null });

/** The first entries of a mail, and how many it has in all. */
export interface News {
  entries: Entry[];
  total: number;
}
