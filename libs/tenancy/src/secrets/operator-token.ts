import { randomBytes, scrypt, timingSafeEqual } from 'node:crypto';
import { promisify } from 'node:util';

const derive = promisify<string, string, number, Buffer>(scrypt);
const HASH_BYTES = 32;

export function generateOperatorToken(): string {
  return `mod_op_${randomBytes(24).toString('hex')}`;
}

/** Slow and salted: a person may have chosen the token, and auditors can read its hash in the stream. */
export async function hashOperatorToken(token: string): Promise<string> {
  const salt = randomBytes(16).toString('hex');
  return `scrypt:${salt}:${(await derive(token, salt, HASH_BYTES)).toString('hex')}`;
}

export async function matchesOperatorToken(token: string, hash: string): Promise<boolean> {
  const [, salt = '', hex = ''] = hash.split(':');
  const expected = Buffer.from(hex, 'hex');
  return expected.length === HASH_BYTES && timingSafeEqual(expected, await derive(token, salt, HASH_BYTES));
}
