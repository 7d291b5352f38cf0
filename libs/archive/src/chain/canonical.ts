/** What to write for a field, in place of its value. */
type Replace = (key: string, value: unknown) => unknown;

/** Parsed JSON in the form of RFC 8785, so that no hash depends on spacing or on the order of keys. */
export function canonical(value: unknown, replace?: Replace): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value ?? null);
  if (Array.isArray(value)) return `[${value.map((item) => canonical(item, replace)).join(',')}]`;
  let members = '';
  for (const key of Object.keys(value).sort()) {
    const member = (value as Record<string, unknown>)[key];
    members += `${members && ','}${JSON.stringify(key)}:${canonical(replace ? replace(key, member) : member, replace)}`;
  }
  return `{${members}}`;
}
