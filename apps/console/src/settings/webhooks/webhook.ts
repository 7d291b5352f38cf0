import type { Answer } from '../../api/api';

export type Webhook = Answer<'getWebhook'> & { site: string };

export const WEBHOOK_KINDS: Record<Webhook['kind'], string> = {
  standard: 'Your server',
  slack: 'Slack',
  discord: 'Discord',
};

export const EVENTS: Record<Webhook['events'][number], string> = {
  'comment.published': 'Comment published',
  'comment.held': 'Comment held',
  'comment.spam': 'Comment is spam',
  'comment.hidden': 'Comment hidden',
  'comment.rejected': 'Comment rejected',
  'comment.reported': 'Comment reported',
  'comment.deleted': 'Comment deleted',
  'ban.created': 'Ban made',
  'ban.lifted': 'Ban lifted',
  'ban.deleted': 'Ban deleted',
  'appeal.filed': 'Appeal filed',
  'appeal.approved': 'Appeal approved',
  'appeal.rejected': 'Appeal rejected',
};

type Attempt = Answer<'getWebhookDelivery'>['attempts'][number];

export function outcomeOf({ status, error, duration_ms }: Attempt): string {
  return status === null ? (error ?? 'No answer') : `HTTP ${status} in ${duration_ms} ms`;
}
