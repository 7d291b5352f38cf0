import type { Database } from '@moderato/database';
import { BATCH_SIZE, type Expiry } from '@moderato/privacy';
import type { CaseFile, CaseKey } from '../cases/case-file';
import type { Cases } from '../cases/cases';

const OLD_WITH_ADDRESS = `
  SELECT id, site FROM cases
  WHERE site = $1 AND submitted_at < $2 AND (ip IS NOT NULL OR latest #>> '{personal,author,user_agent}' IS NOT NULL)
  ORDER BY submitted_at LIMIT ${BATCH_SIZE}`;

/** Goes the way of any change to a case, which also writes its columns and its text for searching anew. */
export function caseAddressExpiry(database: Database, cases: Cases): Expiry {
  return {
    after: 'ip_days',
    async expire(site, before) {
      const old = await database.query<CaseKey>(OLD_WITH_ADDRESS, [site, before]);
      await cases.change(old, dropAddress);
      return old.length === BATCH_SIZE;
    },
  };
}

function dropAddress(file: CaseFile): void {
  if (!file.latest) return;
  const { personal } = file.latest;
  file.redact({ ...personal, author: { ...personal.author, ip: null, user_agent: null } });
}
