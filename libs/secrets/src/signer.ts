import type { Environment } from '@moderato/settings';
import { errors, jwtVerify, SignJWT } from 'jose';
import type { z } from 'zod';
import { keysFor, requireSecretKey } from './secret-keys';

/** Signs claims that one service hands out and any other can check. A token serves only its own purpose. */
export class Signer<Claims extends Record<string, unknown>> {
  private readonly keys: Buffer[];
  private readonly current: Buffer;

  constructor(
    purpose: string,
    private readonly claims: z.ZodType<Claims>,
    environment: Environment,
  ) {
    this.keys = keysFor(purpose, environment);
    this.current = requireSecretKey(environment, purpose);
  }

  /** With no lifetime it never expires. */
  sign(claims: Claims, lifetimeSeconds?: number): Promise<string> {
    const token = new SignJWT(claims).setProtectedHeader({ alg: 'HS256' });
    if (lifetimeSeconds !== undefined) token.setExpirationTime(`${lifetimeSeconds}s`);
    return token.sign(this.current);
  }

  /** `undefined` for a token that is forged, damaged or expired. */
  async verify(token: string): Promise<Claims | undefined> {
    for (const key of this.keys) {
      try {
        const { payload } = await jwtVerify(token, key, { algorithms: ['HS256'] });
        return this.claims.safeParse(payload).data;
      } catch (error) {
        if (!(error instanceof errors.JOSEError)) throw error;
      }
    }
    return undefined;
  }
}
