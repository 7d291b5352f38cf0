import { within } from '@moderato/concurrency';
import { messageOf } from '@moderato/settings';
import { findUnstorable } from '@moderato/text';
import type { IncomingMessage } from 'node:http';
import { finished } from 'node:stream/promises';
import { invalid, Problem } from '../problems/problem';

export const BODY_LIMIT_BYTES = 64 * 1024;
/** WordPress sends a comment of up to 64 kB twice, and a form spells most bytes with three. */
export const AKISMET_LIMIT_BYTES = 1024 * 1024;
const DISCARD_LIMIT_MS = 2000;

const utf8 = new TextDecoder('utf-8', { fatal: true });

/** A body that `InputPipe` reads, which is after its sender has been let in. */
export class UnreadBody {
  constructor(readonly read: () => unknown) {}
}

export function decodeUtf8(body: Buffer): string {
  try {
    return utf8.decode(body);
  } catch {
    throw new Problem(400, 'invalid_encoding', 'The body is not valid UTF-8.');
  }
}

export function parseJsonBody(body: Buffer): unknown {
  // Many clients name a type on every request, also on one that has no body.
  if (body.length === 0) return undefined;
  const text = decodeUtf8(body);
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    throw new Problem(400, 'invalid_json', `The body is not valid JSON: ${messageOf(error).toWellFormed()}.`);
  }
  return refuseUnstorable(value);
}

/** Every input passes here, so that none can fail the batch that it shares with others. */
export function refuseUnstorable<Value>(value: Value): Value {
  const fault = findUnstorable(value);
  if (fault) throw invalid([fault]);
  return value;
}

/** Closing on a client that is still sending resets the connection, and it never sees our answer. */
export async function discardBody(request: IncomingMessage): Promise<void> {
  if (request.complete) return;
  await within(DISCARD_LIMIT_MS, finished(request.resume())).catch(() => undefined);
}
