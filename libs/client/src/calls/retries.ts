import { ModeratoError, unavailable } from './moderato-error';

export interface Patience {
  /** How often a failed request is sent again. Default 3. */
  retries: number;
  /** For each try. Default 10,000. */
  timeoutMs: number;
  /** A `Retry-After` beyond this ends the call at once. Default 10,000. */
  maxWaitMs: number;
}

const FIRST_WAIT_MS = 250;
const PASSING_FAILURES = [408, 500, 502, 503, 504];

/** Sends a request until it is answered for good, or patience ends. Throws only if the last try got no answer. */
export async function fetchWithRetries(request: Request, patience: Patience): Promise<Response> {
  for (let failures = 0; ; failures++) {
    const outcome = await tryOnce(request, patience.timeoutMs);
    const asked = outcome instanceof Response ? retryAfterSeconds(outcome) : undefined;
    const waitMs = Math.max((asked ?? 0) * 1000, Math.min(backoffMs(failures), patience.maxWaitMs));
    if (failures >= patience.retries || waitMs > patience.maxWaitMs || !mayRetry(request, outcome.status)) {
      if (outcome instanceof Response) return outcome;
      throw outcome;
    }
    await pause(waitMs, request.signal);
  }
}

/** The header holds seconds or, from some proxies, a date. */
export function retryAfterSeconds({ headers }: Response): number | undefined {
  const value = headers.get('retry-after') ?? '';
  const seconds = /^\d+$/.test(value) ? Number(value) : (Date.parse(value) - Date.now()) / 1000;
  return Number.isNaN(seconds) ? undefined : Math.max(0, Math.ceil(seconds));
}

/** The body is read here, so that a connection that breaks in the middle of it is tried again too. */
async function tryOnce(request: Request, timeoutMs: number): Promise<Response | ModeratoError> {
  const attempt = new AbortController();
  const timer = setTimeout(() => attempt.abort(new Error(`no answer in ${timeoutMs} ms`)), timeoutMs);
  try {
    const response = await fetch(request.clone(), {
      signal: AbortSignal.any([request.signal, attempt.signal]),
    });
    const body = await response.arrayBuffer();
    return new Response(body.byteLength > 0 ? body : null, response);
  } catch (cause) {
    request.signal.throwIfAborted();
    const { message } = ((cause as Error).cause ?? cause) as Error;
    return new ModeratoError(unavailable(0, `Cannot reach ${new URL(request.url).origin}: ${message}.`), {
      cause,
    });
  } finally {
    clearTimeout(timer);
  }
}

/** A request that is over a rate limit has changed nothing. After any other failure, it may have. */
function mayRetry({ method, headers }: Request, status: number): boolean {
  if (status === 429) return true;
  const isRepeatable = ['GET', 'PUT', 'DELETE'].includes(method) || headers.has('idempotency-key');
  return isRepeatable && (status === 0 || PASSING_FAILURES.includes(status));
}

/** Less a random part, so that a site's servers do not retry in step. */
function backoffMs(failures: number): number {
  return FIRST_WAIT_MS * 2 ** failures * (1 - Math.random() / 4);
}

async function pause(ms: number, signal: AbortSignal): Promise<void> {
  await new Promise<void>((resolve) => {
    const end = () => {
      clearTimeout(timer);
      signal.removeEventListener('abort', end);
      resolve();
    };
    const timer = setTimeout(end, ms);
    signal.addEventListener('abort', end);
  });
  signal.throwIfAborted();
}
