import type { Sql } from '@moderato/database';
import { createEvent } from '@moderato/events';
import type { Emit } from '@moderato/messaging';
import { UserError, type Environment } from '@moderato/settings';
import {
  generateOperatorToken,
  hashOperatorToken,
  kindOfToken,
  matchesOperatorToken,
} from '@moderato/tenancy';

export function readOperatorToken(environment: Environment): string | undefined {
  const expected = 'at most 500 visible ASCII characters, with no spaces';
  const token = environment.matching('MODERATO_ADMIN_TOKEN', /^[!-~]{1,500}$/, expected);
  if (token !== undefined && kindOfToken(token) !== 'operator') {
    throw new UserError(
      'MODERATO_ADMIN_TOKEN must not start with mod_key_ or mod_anon_, nor be a JWT: those mark other callers.',
    );
  }
  return token;
}

/** Makes the configured token the one that counts. With none configured or stored, makes one up. */
export async function settleOperatorToken(
  transaction: Sql,
  emit: Emit,
  configured: string | undefined,
): Promise<{ isFirstRun: boolean; generated: string | undefined }> {
  await transaction.query('LOCK TABLE operator IN EXCLUSIVE MODE');
  const [stored] = await transaction.query<{ sequence: number; token_hash: string }>(
    'SELECT * FROM operator',
  );
  if (stored && (configured === undefined || (await matchesOperatorToken(configured, stored.token_hash)))) {
    return { isFirstRun: false, generated: undefined };
  }

  const token = configured ?? generateOperatorToken();
  const data = { sequence: (stored?.sequence ?? 0) + 1, token_hash: await hashOperatorToken(token) };
  await transaction.query(
    `INSERT INTO operator (sequence, token_hash) VALUES ($1, $2)
     ON CONFLICT (only_row) DO UPDATE SET sequence = $1, token_hash = $2`,
    [data.sequence, data.token_hash],
  );
  emit(createEvent('sites', 'operator.configured', { subject: 'operator', data }));
  return { isFirstRun: !stored, generated: configured === undefined ? token : undefined };
}
