import { createHmac } from 'node:crypto';
import { verifyWebhook, WebhookError } from './verify-webhook';

const KEY = Buffer.from('a key of twenty-four b..');
const SECRET = `whsec_${KEY.toString('base64')}`;
const EVENT = { type: 'comment.held', site: 'blog', data: { content: 'Grüße' } };
const BODY = JSON.stringify(EVENT);

function headersFor({ key = KEY, ageSeconds = 0 } = {}) {
  const at = Math.floor(Date.now() / 1000) - ageSeconds;
  const signature = createHmac('sha256', key).update(`d1.${at}.${BODY}`).digest('base64');
  return {
    'Webhook-Id': 'd1',
    'webhook-timestamp': String(at),
    'webhook-signature': `v1,b2xk v1,${signature}`,
  };
}

it('takes text or bytes, and headers as Node or fetch has them', () => {
  expect(verifyWebhook(SECRET, BODY, headersFor())).toEqual({ ...EVENT, id: 'd1' });
  expect(verifyWebhook(SECRET, Buffer.from(BODY), new Headers(headersFor()))).toEqual({ ...EVENT, id: 'd1' });
});

it.each([
  ['an altered body', BODY.replace('held', 'published'), headersFor()],
  ['another key', BODY, headersFor({ key: Buffer.from('another') })],
  ['an old request', BODY, headersFor({ ageSeconds: 600 })],
  ['no signature', BODY, {}],
])('refuses %s', (_, body, headers) => {
  expect(() => verifyWebhook(SECRET, body, headers)).toThrow(WebhookError);
});

it('says so when it is handed parsed JSON', () => {
  expect(() => verifyWebhook(SECRET, EVENT, headersFor())).toThrow('not parsed JSON');
});
