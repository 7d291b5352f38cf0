import { randomBytes, scrypt, timingSafeEqual, type ScryptOptions } from 'node:crypto';
import { promisify } from 'node:util';

const HASH_BYTES = 32;
/** 32 MB. After a smaller block, glibc's allocator would keep twice as much for each thread from then on. */
const COST = { N: 2 ** 15, r: 8, maxmem: 2 ** 26 };

function derive(token: string, salt: string): Promise<Buffer> {
  return promisify<string, string, number, ScryptOptions, Buffer>(scrypt)(token, salt, HASH_BYTES, COST);
}

export function generateOperatorToken(): string {
  return `mod_op_${randomBytes(24).toString('hex')}`;
}

/** Slow and salted: a person may have chosen the token, and auditors can read its hash in the stream. */
export async function hashOperatorToken(token: string): Promise<string> {
  const salt = randomBytes(16).toString('hex');
  return `scrypt:${salt}:${(await derive(token, salt)).toString('hex')}`;
}

export async function matchesOperatorToken(token: string, hash: string): Promise<boolean> {
  const [, salt = '', hex = ''] = hash.split(':');
  const expected = Buffer.from(hex, 'hex');
  return expected.length === HASH_BYTES && timingSafeEqual(expected, await derive(token, salt));
}
