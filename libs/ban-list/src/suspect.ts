import { normalizeAddress } from '@moderato/http';

/** Whom to look for. Each of the three is enough for a match. */
export interface Suspect {
  user_id: string | null;
  email: string | null;
  ip: string | null;
}

/** In the spelling that bans are stored in. What is no address matches nothing. */
export function normalizeSuspect({ user_id, email, ip }: Suspect): Suspect {
  return {
    user_id,
    email: email === null ? null : normalizeEmail(email),
    ip: ip === null ? null : (normalizeAddress(ip) ?? null),
  };
}

export function normalizeEmail(email: string): string {
  return email.trim().normalize('NFC').toLowerCase();
}
