import { createPrivateKey, createPublicKey, sign, verify, type KeyObject } from 'node:crypto';
import { z } from 'zod';
import { canonical } from '../chain/canonical';

// The DER that wraps 32 raw bytes as an Ed25519 key (RFC 8410).
const PRIVATE_PREFIX = Buffer.from('302e020100300506032b657004220420', 'hex');
const PUBLIC_PREFIX = Buffer.from('302a300506032b6570032100', 'hex');

/** A SHA-256 hash, or a public key. */
export const HEX_32_BYTES = /^[0-9a-f]{64}$/;

export const signedSchema = z.object({
  key: z.string().regex(HEX_32_BYTES).describe('The Ed25519 public key, in hex.'),
  signature: z.string().max(128).describe('In hex, over the other fields in the form of RFC 8785.'),
});

export type Signed = z.infer<typeof signedSchema>;

export class SigningKey {
  readonly publicKey: string;
  private readonly secret: KeyObject;

  constructor(seed: Buffer) {
    this.secret = createPrivateKey({
      key: Buffer.concat([PRIVATE_PREFIX, seed]),
      format: 'der',
      type: 'pkcs8',
    });
    const wrapped = createPublicKey(this.secret).export({ format: 'der', type: 'spki' });
    this.publicKey = wrapped.toString('hex', PUBLIC_PREFIX.length);
  }

  /** A statement says its `kind`, so that none can pass for another. */
  sign<const Statement extends { kind: string }>(statement: Statement): Statement & Signed {
    const keyed = { ...statement, key: this.publicKey };
    return { ...keyed, signature: sign(null, Buffer.from(canonical(keyed)), this.secret).toString('hex') };
  }
}

/** Whether the statement is as the key that it names signed it. Whose key that is, is another question. */
export function isSigned({ signature, ...statement }: Signed): boolean {
  const key = Buffer.concat([PUBLIC_PREFIX, Buffer.from(statement.key, 'hex')]);
  const message = Buffer.from(canonical(statement));
  return verify(null, message, { key, format: 'der', type: 'spki' }, Buffer.from(signature, 'hex'));
}
