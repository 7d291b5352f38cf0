import { AsyncLocalStorage } from 'node:async_hooks';
import { randomUUID } from 'node:crypto';

/** W3C Trace Context. A later version may add fields, which are dropped. */
const TRACEPARENT =
  /^(?:00(?=.{53}$)|(?!00|ff)[\da-f]{2})-((?!0{32})[\da-f]{32}-(?!0{16})[\da-f]{16}-[\da-f]{2})(?:-|$)/;

/** The caller's `traceparent` if it is valid, and else a new one. */
export function traceFrom(header: unknown): string {
  const given = typeof header === 'string' ? TRACEPARENT.exec(header)?.[1] : undefined;
  if (given) return `00-${given}`;
  // UUIDs come from a pool of random bytes, which makes them the cheapest source.
  const digits = randomUUID().replaceAll('-', '');
  return `00-${digits}-${digits.slice(16)}-00`;
}

const storage = new AsyncLocalStorage<{ traceparent: string | null | undefined }>();
let open = 0;

/**
 * Whatever `work` logs or emits carries this trace. Before Node 24 that taxes every promise of the process, so
 * it is switched off between uses, and the way to a verdict passes its trace by hand.
 */
export async function inTrace<Result>(
  traceparent: string | null | undefined,
  work: () => Result | Promise<Result>,
): Promise<Result> {
  const scope = { traceparent };
  open++;
  try {
    return await storage.run(scope, work);
  } finally {
    // A timer or a socket that was made meanwhile keeps the scope for good.
    scope.traceparent = undefined;
    if (--open === 0) storage.disable();
  }
}

export function currentTrace(): string | undefined {
  return storage.getStore()?.traceparent ?? undefined;
}
