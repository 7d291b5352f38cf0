import { createHmac, randomUUID, timingSafeEqual } from 'node:crypto';
import { textOf, type TargetKey } from '../targets/target';

/** Long enough to write a comment in. */
const FORM_LIFETIME_MS = 60 * 60_000;
const PREVIEW_LIFETIME_MS = 10 * 60_000;

/** One visitor's one try at a form. It travels in a signed token, and is stored only once it is spent. */
export interface Nonce {
  id: string;
  openedAt: number;
  previewedAt: number | null;
  /** The places in `form.fields` of the plugins that could not draw their field. */
  leftOut: number[];
}

export function newNonce(now: number): Nonce {
  return { id: randomUUID(), openedAt: now, previewedAt: null, leftOut: [] };
}

export function expiryOf({ openedAt, previewedAt }: Nonce): number {
  return previewedAt === null ? openedAt + FORM_LIFETIME_MS : previewedAt + PREVIEW_LIFETIME_MS;
}

/** A preview keeps the form's nonce, and so its puzzles, but not for ever. */
export function canBePreviewed({ openedAt }: Nonce, now: number): boolean {
  return now < openedAt + FORM_LIFETIME_MS;
}

/** From then on, no token with this nonce's id is good. */
export function lastUseOf({ openedAt }: Nonce): number {
  return openedAt + FORM_LIFETIME_MS + PREVIEW_LIFETIME_MS;
}

export function signNonce(key: string, nonce: Nonce, target: TargetKey): string {
  return withSignature(key, Buffer.from(JSON.stringify(nonce)).toString('base64url'), target);
}

/** Undefined unless we made this token for this site and target. It may have expired, or been spent. */
export function readNonce(key: string, token: string, target: TargetKey): Nonce | undefined {
  const [payload = ''] = token.split('.', 1);
  const [given, expected] = [Buffer.from(token), Buffer.from(withSignature(key, payload, target))];
  if (given.length !== expected.length || !timingSafeEqual(given, expected)) return undefined;
  return JSON.parse(Buffer.from(payload, 'base64url').toString()) as Nonce;
}

/** Bytes that only the holder of `secret` can tell, and that say nothing of those for another purpose. */
export function derive(secret: string, purpose: string): Buffer {
  return createHmac('sha256', secret).update(purpose).digest();
}

function withSignature(key: string, payload: string, target: TargetKey): string {
  return `${payload}.${derive(key, `token ${textOf(target)} ${payload}`).toString('base64url')}`;
}
