import { isRecord } from '@moderato/policy';

const NAMES_AN_ACTOR = /(^|_)by$/;

/** Leaves of each actor only their kind, such as `staff`, and takes out the address of the page's owner. */
export function withoutOthers(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withoutOthers);
  if (!isRecord(value) || value instanceof Date) return value;
  const fields = Object.entries(value).filter(([key]) => key !== 'owner_email');
  return Object.fromEntries(
    fields.map(([key, field]) => [
      key,
      NAMES_AN_ACTOR.test(key) && isRecord(field) ? { kind: field.kind } : withoutOthers(field),
    ]),
  );
}
