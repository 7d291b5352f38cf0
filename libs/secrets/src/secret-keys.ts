import { UserError, type Environment } from '@moderato/settings';
import { hkdfSync } from 'node:crypto';

const MIN_KEY_LENGTH = 16;

export function requireSecretKey(environment: Environment, purpose = 'start'): Buffer {
  const about = 'a random secret that all services share; `openssl rand -hex 32` makes one';
  return keysFor(purpose, environment)[0] ?? environment.missing('MODERATO_SECRET_KEY', about);
}

/** Keys of one purpose, from the operator's. The first is in use, and the rest are being replaced. */
export function keysFor(purpose: string, environment: Environment): Buffer[] {
  const given = environment.list('MODERATO_SECRET_KEY');
  if (given.some((key) => key.length < MIN_KEY_LENGTH)) {
    throw new UserError(`MODERATO_SECRET_KEY must be at least ${MIN_KEY_LENGTH} random characters.`);
  }
  return given.map((key) => Buffer.from(hkdfSync('sha256', key, '', `moderato ${purpose}`, 32)));
}
