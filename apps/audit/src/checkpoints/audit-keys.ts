import { HEX_32_BYTES, SigningKey } from '@moderato/archive';
import { keysFor } from '@moderato/secrets';
import { Environment, UserError } from '@moderato/settings';
import { Injectable } from '@nestjs/common';

/** Derived from the operator's secret, so that neither the database nor its backups can sign. */
@Injectable()
export class AuditKeys {
  readonly current: SigningKey;
  /** The public keys whose signatures count, the current one first. */
  readonly trusted: string[];

  constructor(environment: Environment) {
    const keys = keysFor('audit signatures', environment).map((seed) => new SigningKey(seed));
    const retired = environment.list('MODERATO_RETIRED_AUDIT_KEYS');
    if (!retired.every((key) => HEX_32_BYTES.test(key))) {
      throw new UserError('MODERATO_RETIRED_AUDIT_KEYS must be public keys of 64 hex digits, with commas.');
    }
    this.current =
      keys[0] ?? environment.missing('MODERATO_SECRET_KEY', 'a random secret that all services share');
    this.trusted = [...new Set([...keys.map(({ publicKey }) => publicKey), ...retired])];
  }
}
