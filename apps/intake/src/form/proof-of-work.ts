import { createChallenge } from 'altcha-lib/v1';
import { z } from 'zod';
import { derive } from './nonce';

export const puzzleSchema = z.object({
  algorithm: z.string(),
  challenge: z.string(),
  maxnumber: z.int(),
  salt: z.string(),
  signature: z.string(),
});

/** Below `hashes`, and found only by trying. It comes from the nonce, so it is good only as often as that is. */
export function solutionOf(hashes: number, secret: string): number {
  return derive(secret, 'work').readUIntBE(0, 6) % hashes;
}

/** In ALTCHA's first format, which lets us choose the salt: a preview then keeps the work that is done. */
export async function puzzleOf(hashes: number, secret: string): Promise<z.infer<typeof puzzleSchema>> {
  const puzzle = await createChallenge({
    hmacKey: derive(secret, 'work signature').toString('hex'),
    salt: derive(secret, 'work salt').toString('hex', 0, 12),
    number: solutionOf(hashes, secret),
  });
  return { ...puzzle, maxnumber: hashes };
}
