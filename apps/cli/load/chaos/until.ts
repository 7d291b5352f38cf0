import { pause } from '@moderato/concurrency';
import { messageOf } from '@moderato/settings';

const LIMIT_MS = 180_000;
const REST_MS = 250;

/** Tries until it gets something other than `false` or an error, as a client with retries does. */
export async function until<Result>(what: string, attempt: () => Promise<Result | false>): Promise<Result> {
  const deadline = Date.now() + LIMIT_MS;
  let cause = '';
  while (Date.now() < deadline) {
    const result = await attempt().catch((error: unknown) => {
      cause = ` (${messageOf(error)})`;
      return false as const;
    });
    if (result !== false) return result;
    await pause(REST_MS);
  }
  throw new Error(`Gave up waiting until ${what}${cause}.`);
}
