import type { Environment } from '@moderato/settings';
import { createCipheriv, createDecipheriv, randomBytes } from 'node:crypto';
import { keysFor } from './secret-keys';

const FORMAT = 'sealed:v1:';
const CIPHER = 'aes-256-gcm';
const NONCE_BYTES = 12;
const TAG_BYTES = 16;

/** Encrypts secrets under the operator's key. A sealed secret opens only for the site it belongs to. */
export class SecretBox {
  /** The first seals. All of them open, so that a key can be replaced. */
  private readonly keys: Buffer[];

  constructor(environment: Environment) {
    this.keys = keysFor('policy secrets', environment);
  }

  /** Without a key there is nothing to seal with, and this gives `undefined`. */
  seal(site: string, plain: string): string | undefined {
    const [key] = this.keys;
    if (!key) return undefined;
    const nonce = randomBytes(NONCE_BYTES);
    const cipher = createCipheriv(CIPHER, key, nonce).setAAD(Buffer.from(site));
    const text = Buffer.concat([cipher.update(plain), cipher.final()]);
    return FORMAT + Buffer.concat([nonce, cipher.getAuthTag(), text]).toString('base64url');
  }

  /** `undefined` if none of our keys sealed it for this site. */
  open(site: string, sealed: string): string | undefined {
    const bytes = Buffer.from(sealed.slice(FORMAT.length), 'base64url');
    for (const key of this.keys) {
      try {
        const decipher = createDecipheriv(CIPHER, key, bytes.subarray(0, NONCE_BYTES), {
          authTagLength: TAG_BYTES,
        });
        decipher.setAAD(Buffer.from(site)).setAuthTag(bytes.subarray(NONCE_BYTES, NONCE_BYTES + TAG_BYTES));
        return Buffer.concat([
          decipher.update(bytes.subarray(NONCE_BYTES + TAG_BYTES)),
          decipher.final(),
        ]).toString();
      } catch {
        continue;
      }
    }
    return undefined;
  }
}
