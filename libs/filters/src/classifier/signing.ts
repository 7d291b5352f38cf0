import { randomUUID } from 'node:crypto';
import { Webhook } from 'standardwebhooks';
import { NotDelivered } from '../chain/filter';

const PREFIX = 'whsec_';

/** Signs per Standard Webhooks. The key is what a `whsec_` secret encodes, or else the secret's own bytes. */
export function signedHeaders(body: string, secret: string): Record<string, string> {
  const webhook = secret.startsWith(PREFIX)
    ? decoded(secret)
    : new Webhook(Buffer.from(secret), { format: 'raw' });
  const id = `msg_${randomUUID()}`;
  const now = new Date();
  return {
    'content-type': 'application/json',
    'webhook-id': id,
    'webhook-timestamp': String(Math.floor(now.getTime() / 1000)),
    'webhook-signature': webhook.sign(id, now, body),
  };
}

/** The classifier knows the secret, and might put it in what we store. */
export function withoutSecret(text: string, secret: string): string {
  return text.replaceAll(secret.startsWith(PREFIX) ? secret.slice(PREFIX.length).trim() : secret, '***');
}

function decoded(secret: string): Webhook {
  try {
    return new Webhook(secret);
  } catch {
    throw new NotDelivered(`Its secret starts with ${PREFIX}, and what follows is not base64.`);
  }
}
