/** What to write for a field, in place of its value. */
type Replace = (key: string, value: unknown) => unknown;

/** Parsed JSON in the form of RFC 8785, so that no hash depends on spacing or on the order of keys. */
export function canonical(value: unknown, replace?: Replace): string {
  if (value === null || value === undefined) return 'null';
  if (typeof value !== 'object') return JSON.stringify(value);
  if (Array.isArray(value)) return `[${value.map((item) => canonical(item, replace)).join(',')}]`;
  let members = '';
  for (const key of Object.keys(value).sort()) {
    const member = (value as Record<string, unknown>)[key];
    // An event that was handed on in memory can have these, and its JSON has not.
    if (member === undefined) continue;
    members += `${members && ','}${JSON.stringify(key)}:${canonical(replace ? replace(key, member) : member, replace)}`;
  }
  return `{${members}}`;
}
