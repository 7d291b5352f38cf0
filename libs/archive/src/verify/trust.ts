import type { z } from 'zod';
import type { Place } from '../export/findings';
import { isSigned, type Signed } from '../signing/signatures';
import type { Find } from './verify-report';

const MAX_STRANGE_KEYS = 1000;

/** The keys whose signatures count. */
export class Trust {
  private readonly strangers = new Set<string>();

  constructor(
    private readonly keys: string[],
    private readonly find: Find,
  ) {}

  /** The statement, if one of the keys signed it. If not, that is a finding. */
  vouchedFor<Statement extends Signed & { kind: string }>(
    schema: z.ZodType<Statement>,
    value: unknown,
    place: Place,
  ): Statement | undefined {
    const statement = schema.safeParse(value).data;
    if (!statement || !isSigned(statement)) {
      this.find('signature', place, 'A signed statement was changed or forged.');
      return undefined;
    }
    const { key } = statement;
    if (this.keys.includes(key)) return statement;
    if (!this.strangers.has(key))
      this.find('signature', place, `The key ${key} is not known, yet has signed.`);
    if (this.strangers.size < MAX_STRANGE_KEYS) this.strangers.add(key);
    return undefined;
  }
}
