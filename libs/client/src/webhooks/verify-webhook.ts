import { Webhook, WebhookVerificationError } from 'standardwebhooks';
import type { WebhookEvent } from './webhook-event';

/** The request is forged, altered, or more than five minutes old. Answer it with 400. */
export class WebhookError extends Error {
  override readonly name: string = 'WebhookError';
}

type AnyHeaders = Headers | Record<string, string | string[] | undefined>;

/**
 * The event in a webhook's request, if Moderato signed it. Throws a `WebhookError` if not.
 * @param secret The webhook's, which starts with `whsec_`.
 * @param body As it arrived. Parsed JSON cannot be verified.
 */
export function verifyWebhook(secret: string, body: string | Uint8Array, headers: AnyHeaders): WebhookEvent {
  if (typeof body !== 'string' && !ArrayBuffer.isView(body)) {
    throw new TypeError('The body must be the text or the bytes that arrived, and not parsed JSON.');
  }
  const signed = {
    'webhook-id': headerOf(headers, 'webhook-id'),
    'webhook-timestamp': headerOf(headers, 'webhook-timestamp'),
    'webhook-signature': headerOf(headers, 'webhook-signature'),
  };
  try {
    const event = new Webhook(secret).verify(body, signed) as WebhookEvent;
    return { ...event, id: signed['webhook-id'] };
  } catch (cause) {
    throw cause instanceof WebhookVerificationError
      ? new WebhookError(`${cause.message}.`, { cause })
      : cause;
  }
}

function headerOf(headers: AnyHeaders, name: string): string {
  if (typeof headers.get === 'function') return (headers as Headers).get(name) ?? '';
  const found = Object.entries(headers).find(([given]) => given.toLowerCase() === name);
  return String(found?.[1] ?? '');
}
