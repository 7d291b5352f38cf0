import { createHash } from 'node:crypto';

/** Two comments are duplicates when they share either. */
export interface Fingerprints {
  name_fingerprint: string | null;
  id_fingerprint: string | null;
}

interface Authored {
  site: string;
  content: string;
  authorId: string | null;
  name: string | null;
}

export function fingerprintsOf({ site, content, authorId, name }: Authored): Fingerprints {
  const text = comparable(content);
  return {
    name_fingerprint: name === null ? null : digest([site, comparable(name).toLowerCase(), text]),
    id_fingerprint: authorId === null ? null : digest([site, authorId, text]),
  };
}

function comparable(text: string): string {
  return text.normalize().replace(/\s+/g, ' ').trim();
}

/** 128 bits in hex, which Postgres keeps in 16 bytes as a `uuid`. */
function digest(parts: string[]): string {
  return createHash('sha256').update(parts.join('\0')).digest('hex').slice(0, 32);
}
