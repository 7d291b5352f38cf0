import { pause } from '../time/waiting';
import { Failure, type Problem } from './failure';

const TIMEOUT_MS = 20_000;
const RETRY_MS = 700;

export interface Call {
  method: string;
  url: string;
  body?: object;
  idempotencyKey?: string;
}

/** Sends a request, and once more after a fault if a repeat does no harm. */
export async function exchange(call: Call, token: string | undefined): Promise<unknown> {
  try {
    return await send(call, token);
  } catch (error) {
    const isRepeatable = call.method === 'GET' || call.idempotencyKey !== undefined;
    if (!(isRepeatable && error instanceof Failure && error.isUncertain)) throw error;
    await pause(RETRY_MS);
    return send(call, token);
  }
}

async function send(
  { method, url, body, idempotencyKey }: Call,
  token: string | undefined,
): Promise<unknown> {
  const response = await fetch(url, {
    method,
    headers: {
      ...(token && { authorization: `Bearer ${token}` }),
      ...(body && { 'content-type': 'application/json' }),
      ...(idempotencyKey && { 'idempotency-key': idempotencyKey }),
    },
    body: body && JSON.stringify(body),
    credentials: 'omit',
    // The API needs the page's origin, and nothing more of its address.
    referrerPolicy: 'origin',
    signal: AbortSignal.timeout(TIMEOUT_MS),
  }).catch(() => undefined);
  if (response?.status === 204) return undefined;
  const answer: unknown = await response?.json().catch(() => undefined);
  if (!response || (response.ok && !answer)) throw new Failure(0, { code: 'network' });
  if (response.ok) return answer;
  const problem = { code: 'unknown', ...(answer as Partial<Problem> | undefined) };
  throw new Failure(response.status, problem, Number(response.headers.get('retry-after')));
}
