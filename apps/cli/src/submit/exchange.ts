import { type Dispatcher, request } from 'undici';
import type { Answer } from './answers';

export interface Call {
  method: 'GET' | 'POST';
  path: string;
  headers?: Record<string, string>;
  body?: string;
}

const MIN_RETRY_AFTER_MS = 100;

/** One request and its answer. Throws only when no answer came. */
export async function exchange(
  url: string,
  { path, ...call }: Call,
  dispatcher: Dispatcher,
): Promise<Answer> {
  const { statusCode, headers, body } = await request(url + path, { ...call, dispatcher });
  return {
    status: statusCode,
    body: parseBody(await body.text()),
    retryAfterMs: parseRetryAfter(String(headers['retry-after'])),
  };
}

function parseBody(text: string): Record<string, unknown> {
  try {
    return { ...(JSON.parse(text) as object) };
  } catch {
    // A proxy's error page, for instance: its status says enough.
    return {};
  }
}

function parseRetryAfter(value: string): number | undefined {
  const ms = /^\d+$/.test(value) ? Number(value) * 1000 : Date.parse(value) - Date.now();
  return Number.isNaN(ms) ? undefined : Math.max(MIN_RETRY_AFTER_MS, ms);
}
