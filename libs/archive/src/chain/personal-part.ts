import { hash, randomUUID } from 'node:crypto';
import { canonical } from './canonical';

/** Fields of these names, at any depth, are committed to apart. The list is part of the format. */
const ADDRESS_FIELDS = new Set(['ip', 'network', 'user_agent']);

/** What can be erased: the whole personal part, or only its IP addresses and user agents. */
export const ERASABLE_PARTS = ['personal', 'addresses'] as const;
export type ErasablePart = (typeof ERASABLE_PARTS)[number];

/** The hashes enter the chain. A salt goes with what it hides, and then no guess can be tested. */
export interface PersonalPart {
  personal: unknown;
  personal_salt: string | null;
  personal_hash: string | null;
  address_salt: string | null;
  address_hash: string | null;
}

export function commitTo(personal: unknown): PersonalPart {
  const { rest, addresses } = split(personal);
  const [personal_salt, address_salt] = [rest && randomUUID(), addresses && randomUUID()];
  return {
    personal,
    personal_salt,
    personal_hash: commitment(personal_salt, rest),
    address_salt,
    address_hash: commitment(address_salt, addresses),
  };
}

/** Whether what is left of the part is what was committed to. */
export function isAsCommitted(part: PersonalPart): boolean {
  const { rest, addresses } = split(part.personal);
  const holds = (text: string | null, salt: string | null, committed: string | null) =>
    text === null || commitment(salt, text) === committed;
  return (
    holds(rest, part.personal_salt, part.personal_hash) &&
    holds(addresses, part.address_salt, part.address_hash)
  );
}

export function erasedPartOf({ personal, personal_hash, address_hash }: PersonalPart): ErasablePart | null {
  if (personal === null) return personal_hash === null ? null : 'personal';
  return address_hash !== null && !hasAddress(personal) ? 'addresses' : null;
}

export function withoutAddresses(personal: unknown): unknown {
  return JSON.parse(
    JSON.stringify(personal, (key, value: unknown) => (ADDRESS_FIELDS.has(key) ? null : value)),
  );
}

function hasAddress(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return Object.entries(value).some(([key, member]) =>
    ADDRESS_FIELDS.has(key) ? member !== null : hasAddress(member),
  );
}

function split(personal: unknown): { rest: string | null; addresses: string | null } {
  if (personal === null) return { rest: null, addresses: null };
  const addresses: unknown[] = [];
  const rest = canonical(personal, (key, value) => {
    if (!ADDRESS_FIELDS.has(key)) return value;
    addresses.push(value);
    return null;
  });
  return { rest, addresses: addresses.some((address) => address !== null) ? canonical(addresses) : null };
}

function commitment(salt: string | null, text: string | null): string | null {
  return text === null ? null : hash('sha256', `${salt ?? ''}\n${text}`);
}
