import { duplicateMarks, type Authored } from '@moderato/policy';
import { hash } from 'node:crypto';

/** Two comments are duplicates when they share either. */
export interface Fingerprints {
  name_fingerprint: string | null;
  id_fingerprint: string | null;
}

export function fingerprintsOf({ site, ...comment }: Authored & { site: string }): Fingerprints {
  const { byName, byId } = duplicateMarks(comment);
  return { name_fingerprint: byName && digest([site, byName]), id_fingerprint: byId && digest([site, byId]) };
}

/** 128 bits in hex, which Postgres keeps in 16 bytes as a `uuid`. */
function digest(parts: string[]): string {
  return hash('sha256', parts.join('\0')).slice(0, 32);
}
