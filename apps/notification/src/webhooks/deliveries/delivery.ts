import { ChoiceField, PageQuery } from '@moderato/http';
import { z } from 'zod';
import type { Job } from '../../lanes/job-table';
import { TEST_EVENT, WEBHOOK_EVENTS } from '../messages/payloads';

const STATES = ['pending', 'delivered', 'failed'] as const;

const attemptView = z.object({
  at: z.iso.datetime(),
  duration_ms: z.int(),
  status: z.int().nullable().describe('The HTTP status; null if no answer came.'),
  response: z.string().nullable().describe("The start of the answer's body."),
  error: z.string().nullable().describe('Why no answer came.'),
});

export const deliveryView = z.object({
  id: z.uuid().describe('Sent as `webhook-id`.'),
  webhook_id: z.uuid(),
  type: z.enum([...WEBHOOK_EVENTS, TEST_EVENT]),
  comment_id: z.uuid().nullable(),
  state: z.enum(STATES),
  attempts: z.array(attemptView).describe('The last 30, oldest first.'),
  next_attempt_at: z.iso.datetime().nullable().describe('At the earliest.'),
  created_at: z.iso.datetime(),
});

export const deliveryWithBody = deliveryView.extend({
  body: z.string().describe('The JSON, as it is sent.'),
});

export type Attempt = z.infer<typeof attemptView>;
export type DeliveryView = z.infer<typeof deliveryView>;
export type DeliveryWithBody = z.infer<typeof deliveryWithBody>;

export interface WebhookDelivery
  extends Job, Pick<DeliveryView, 'webhook_id' | 'type' | 'comment_id' | 'state'> {
  site: string;
  body: string;
  log: Attempt[];
  is_claimed: boolean;
  due_at: Date | null;
  created_at: Date;
}

export class WebhookDeliveriesQuery extends PageQuery {
  @ChoiceField(STATES, { optional: true })
  state?: DeliveryView['state'];
}

export function viewOfDelivery(delivery: WebhookDelivery): DeliveryView {
  const { id, webhook_id, type, comment_id, state, log, is_claimed, due_at, created_at } = delivery;
  return {
    id,
    webhook_id,
    type,
    comment_id,
    state,
    attempts: log,
    next_attempt_at: is_claimed ? null : (due_at?.toISOString() ?? null),
    created_at: created_at.toISOString(),
  };
}

export function viewWithBody(delivery: WebhookDelivery): DeliveryWithBody {
  return { ...viewOfDelivery(delivery), body: delivery.body };
}
