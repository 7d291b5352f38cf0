import { z } from 'zod';
import { WEBHOOK_KINDS, type WebhookKind } from '../messages/bodies';
import { WEBHOOK_EVENTS, type WebhookEvent } from '../messages/payloads';

export interface Endpoint {
  id: string;
  site: string;
  kind: WebhookKind;
  name: string | null;
  events: WebhookEvent[];
  sealed_url: string;
  shown_url: string;
  sealed_secret: string | null;
  sealed_old_secret: string | null;
  old_secret_until: Date | null;
  disabled_by: 'admin' | 'gone' | null;
  paused_until: Date | null;
  created_at: Date;
}

export const webhookView = z.object({
  id: z.uuid(),
  kind: z.enum(WEBHOOK_KINDS),
  name: z.string().nullable(),
  url: z.string().describe("Without its password and query. Of Slack's and Discord's, only the origin."),
  events: z.array(z.enum(WEBHOOK_EVENTS)),
  enabled: z.boolean(),
  disabled_by: z.enum(['admin', 'gone']).nullable().describe('`gone` is the endpoint itself, with a 410.'),
  paused_until: z.iso.datetime().nullable().describe('The endpoint has asked us to wait.'),
  old_secret_until: z.iso.datetime().nullable().describe('Until then, each request has two signatures.'),
  created_at: z.iso.datetime(),
});

export const webhookWithSecret = webhookView.extend({
  secret: z.string().nullable().describe('Not shown again. Slack and Discord have none.'),
});

export type WebhookView = z.infer<typeof webhookView>;
export type WebhookWithSecret = z.infer<typeof webhookWithSecret>;

export function viewOfEndpoint(endpoint: Endpoint): WebhookView {
  const { id, kind, name, events, disabled_by } = endpoint;
  return {
    id,
    kind,
    name,
    url: endpoint.shown_url,
    events,
    enabled: disabled_by === null,
    disabled_by,
    paused_until: ifAhead(endpoint.paused_until),
    old_secret_until: ifAhead(endpoint.old_secret_until),
    created_at: endpoint.created_at.toISOString(),
  };
}

export function ifAhead(time: Date | null): string | null {
  return time && time > new Date() ? time.toISOString() : null;
}

/** Whoever knows the path of a chat's URL can post there. */
export function shownUrl(kind: WebhookKind, url: string): string {
  const { origin, pathname, search } = new URL(url);
  return kind === 'standard' ? origin + pathname + (search && '?…') : `${origin}/…`;
}
