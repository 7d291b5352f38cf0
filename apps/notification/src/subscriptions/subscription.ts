import { IntegerOrText, Rule, TextField } from '@moderato/http';
import { OnBehalf } from '@moderato/tenancy';
import { validate as isUuid } from 'uuid';
import { addressIn } from '../mail/content';

export const CONFIRM_HOURS = 24;

export interface Subscription {
  id: string;
  site: string;
  target_type: string;
  target_id: string;
  /** Set for the replies to one comment, and null for the whole target. */
  comment_id: string | null;
  email: string;
  user_id: string | null;
  /** In its links. It is random, so that replacing the secret key breaks no link in an old mail. */
  token: string;
  confirmed_at: Date | null;
}

export interface SubscriptionLinks {
  confirm: string;
  unsubscribe: string;
}

export class NewSubscription extends OnBehalf {
  @TextField({ max: 30, example: 'article' })
  target_type!: string;

  @IntegerOrText()
  @TextField({ max: 128, example: '45' })
  target_id!: string;

  @Rule("must be a comment's id", isUuid)
  @TextField({ max: 36, optional: true, example: null, description: 'Only the replies to this comment.' })
  comment_id?: string | null;

  @Rule('must be one e-mail address', (text: string) => addressIn(text) !== undefined)
  @TextField({
    max: 254,
    optional: true,
    example: 'reader@mail.example',
    description: "Default: the one in the commenter's token.",
  })
  email?: string | null;
}

export function topicOf({ comment_id }: Pick<Subscription, 'comment_id'>): string {
  return comment_id ? 'replies to a comment' : 'new comments on a page';
}

/** The same for the spellings that many providers deliver to one inbox. It is only for counting. */
export function mailboxOf(address: string): string {
  const [local = '', domain = ''] = address.split('@');
  return `${local.replace(/\+.*/, '').replaceAll('.', '')}@${domain.replace(/^googlemail\./, 'gmail.')}`;
}
