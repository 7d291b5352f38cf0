import type { WebhookPayload } from '@moderato/client';
import type { Payload } from '@moderato/notification';

/** The client cannot import what the service sends. This stops compiling when its own types promise more. */
export type Promised<Sent extends WebhookPayload = Payload> = Sent;
