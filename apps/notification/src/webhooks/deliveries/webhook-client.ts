import { Outbound, OutboundError, type HttpAnswer } from '@moderato/outbound';
import { SecretBox } from '@moderato/secrets';
import { excerpt, toStorable } from '@moderato/text';
import { Injectable } from '@nestjs/common';
import { Webhook } from 'standardwebhooks';
import { ifAhead, type Endpoint } from '../endpoints/endpoint';
import type { Attempt, WebhookDelivery } from './delivery';

const LIMITS = { timeoutMs: 15_000, maxAnswerBytes: 1024 * 1024 };
const RESPONSE_KEPT = 500;

/** Makes one attempt. */
@Injectable()
export class WebhookClient {
  constructor(
    private readonly outbound: Outbound,
    private readonly secrets: SecretBox,
  ) {}

  async post(endpoint: Endpoint, delivery: WebhookDelivery): Promise<Attempt & { retryAfter?: string }> {
    const now = new Date();
    const timing = () => ({ at: now.toISOString(), duration_ms: Date.now() - now.getTime() });
    try {
      const url = new URL(this.open(endpoint, endpoint.sealed_url));
      const headers = {
        'content-type': 'application/json',
        'user-agent': 'Moderato',
        ...this.signedHeaders(endpoint, delivery, now),
      };
      const answer = await this.outbound.http.post({
        url,
        headers,
        body: delivery.body,
        // A chat has no id by which to tell a repeat.
        isRepeatable: endpoint.kind === 'standard',
        ...LIMITS,
      });
      const {
        status,
        headers: { 'retry-after': retryAfter },
      } = answer;
      return { ...timing(), status, response: responseOf(answer, endpoint, url), error: null, retryAfter };
    } catch (error) {
      // Another error's message might quote the URL.
      const cause = error instanceof OutboundError ? error.message : 'The URL cannot be called.';
      return { ...timing(), status: null, response: null, error: cause };
    }
  }

  private signedHeaders(
    endpoint: Endpoint,
    { id, body }: WebhookDelivery,
    now: Date,
  ): Record<string, string> {
    const { site, sealed_secret, sealed_old_secret, old_secret_until } = endpoint;
    if (sealed_secret === null) return {};
    const old = sealed_old_secret && ifAhead(old_secret_until) && this.secrets.open(site, sealed_old_secret);
    const secrets = [this.open(endpoint, sealed_secret), ...(old ? [old] : [])];
    return {
      'webhook-id': id,
      'webhook-timestamp': String(Math.floor(now.getTime() / 1000)),
      'webhook-signature': secrets.map((secret) => new Webhook(secret).sign(id, now, body)).join(' '),
    };
  }

  private open({ site }: Endpoint, sealed: string): string {
    const plain = this.secrets.open(site, sealed);
    if (plain !== undefined) return plain;
    const cause = 'MODERATO_SECRET_KEY has changed. Enter the URL again, and rotate the secret.';
    throw new OutboundError(cause, { mayHaveArrived: false });
  }
}

/** An error page often repeats the address, of which we show only a part. */
function responseOf({ text }: HttpAnswer, { kind }: Endpoint, { pathname, search }: URL): string {
  const hidden = [search, kind === 'standard' ? '' : pathname].filter((part) => part.length > 1);
  const cleaned = hidden.reduce((rest, part) => rest.replaceAll(part.slice(1), '…'), text);
  return toStorable(excerpt(cleaned, RESPONSE_KEPT));
}
